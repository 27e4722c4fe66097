import { checkRenderer } from '@tablewright/conformance';
import { tiny } from '@tablewright/tiny';
import { expect, test } from 'vitest';
import { testFrameHolds } from '../../../test/frames.js';

test('does all that it declares', async () => {
  expect((await checkRenderer(tiny)).failures).toEqual([]);
});

testFrameHolds(tiny, {});
testFrameHolds(tiny, { style: 'boxrule', compact: true, separateRows: true });
