import { asciitable } from '@tablewright/asciitable-custom-draw';
import { checkRenderer } from '@tablewright/conformance';
import { expect, test } from 'vitest';
import { testFrameHolds } from '../../../test/frames.js';

test('does all that it declares', async () => {
  expect((await checkRenderer(asciitable)).failures).toEqual([]);
});

testFrameHolds(asciitable, {});
