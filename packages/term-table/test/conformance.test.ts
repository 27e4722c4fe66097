import { checkRenderer } from '@tablewright/conformance';
import { termTable } from '@tablewright/term-table';
import { expect, test } from 'vitest';
import { testFrameHolds } from '../../../test/frames.js';

test('does all that it declares', async () => {
  expect((await checkRenderer(termTable)).failures).toEqual([]);
});

testFrameHolds(termTable, { maxWidth: 40 });
testFrameHolds(termTable, { sanitize: false, maxWidth: 40 });
