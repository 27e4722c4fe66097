import { checkRenderer } from '@tablewright/conformance';
import { expect, test } from 'vitest';
import { latex } from '../src/index.js';
import { read } from './read.js';

test.each([{}, { standalone: true }])('does all that it declares, with %j', async (options) => {
  expect((await checkRenderer(latex, { read, options })).failures).toEqual([]);
});
