// Real packages from the registry, installed once as they are and once with a drop-in.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect } from 'vitest';
import { localRegistry } from './registry.js';
import { documented } from './switch-snippets.js';
import { run, scratchFolder, tool, writeFiles } from './workspace.js';

/**
 * Makes two projects of the same `dependencies` and `files`. In the second, the override in the docs
 * puts `compat-<replaced>` in the place of `replaced`. Returns a function that runs a program in both.
 */
export function installWithOverride(replaced, { dependencies, files = {} }) {
  const [original, dropIn] = [scratchFolder(), scratchFolder()];
  const serve = localRegistry();

  // pnpm links the files of both projects from one store, which takes a fraction of npm's time.
  function install(folder, pnpm) {
    writeFiles(folder, { ...files, 'package.json': { dependencies, pnpm } });
    const flags = ['--prefer-offline', '--ignore-scripts', '--no-frozen-lockfile'];
    return run(folder, tool('pnpm'), 'install', '--shamefully-hoist', ...flags);
  }

  beforeAll(async () => {
    const [registry] = await Promise.all([
      serve(['core', `compat-${replaced}`]),
      install(original),
    ]);
    cpSync(join(original, 'pnpm-lock.yaml'), join(dropIn, 'pnpm-lock.yaml'));
    writeFiles(dropIn, { '.npmrc': `@tablewright:registry=${registry}` });
    await install(dropIn, documented.overrides);
    const { name } = JSON.parse(
      readFileSync(join(dropIn, 'node_modules', replaced, 'package.json')),
    );
    expect(name).toBe(`@tablewright/compat-${replaced}`);
  }, 600_000);

  return async (program, ...args) => {
    const runIn = async (folder) => (await run(folder, program, ...args)).replaceAll(folder, '.');
    const outputs = await Promise.all([original, dropIn].map(runIn));
    return { original: outputs[0], dropIn: outputs[1] };
  };
}
