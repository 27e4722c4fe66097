import { checkRenderer } from '@tablewright/conformance';
import { sprintfFast } from '@tablewright/sprintf-fast';
import { expect, test } from 'vitest';

test('does all that it declares', async () => {
  expect((await checkRenderer(sprintfFast)).failures).toEqual([]);
});
