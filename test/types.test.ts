import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  linkPackages,
  root,
  run,
  scratchFolder,
  strictOptions,
  tool,
  writeFiles,
} from './workspace.js';

const folder = scratchFolder();

test('keys and the arguments of callbacks are inferred from the rows', async () => {
  linkPackages(folder);
  cpSync(join(root, 'test/typed-program.mts'), join(folder, 'main.mts'));
  writeFiles(folder, { 'tsconfig.json': { compilerOptions: { ...strictOptions, noEmit: true } } });
  expect(await run(folder, tool('tsc'))).toBe('');
});
