import { checkRenderer } from '@tablewright/conformance';
import { yeti } from '@tablewright/yeti-docker-style';
import { expect, test } from 'vitest';

test('does all that it declares', async () => {
  expect((await checkRenderer(yeti)).failures).toEqual([]);
});
