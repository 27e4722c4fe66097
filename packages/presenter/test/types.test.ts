import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('field names are inferred, so a misspelt one does not compile', () => {
  const tsc = pathOf('../../../node_modules/.bin/tsc');
  const { stdout, status } = spawnSync(tsc, ['-p', pathOf('types')], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
