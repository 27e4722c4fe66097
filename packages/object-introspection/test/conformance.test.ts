import { checkRenderer } from '@tablewright/conformance';
import { objectIntrospection } from '@tablewright/object-introspection';
import { expect, test } from 'vitest';
import { testFrameHolds } from '../../../test/frames.js';

test('does all that it declares', async () => {
  expect((await checkRenderer(objectIntrospection)).failures).toEqual([]);
});

testFrameHolds(objectIntrospection, {});
