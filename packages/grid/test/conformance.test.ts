import { checkRenderer } from '@tablewright/conformance';
import { grid } from '@tablewright/grid';
import { expect, test } from 'vitest';
import { testFrameHolds } from '../../../test/frames.js';

test('does all that it declares', async () => {
  expect((await checkRenderer(grid)).failures).toEqual([]);
});

testFrameHolds(grid, {});
