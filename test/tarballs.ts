// Installing needs the npm registry, for third-party packages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, tool, writeFiles } from './workspace.js';

const QUICKLY = ['--prefer-offline', '--no-audit', '--no-fund'];

export const install = (folder, ...specifiers) =>
  run(folder, 'npm', 'install', ...QUICKLY, ...specifiers);

const [packing, installing] = readFileSync(join(root, 'docs/choosing.md'), 'utf8').match(
  /^(pnpm|npm) .*tarballs.*$/gm,
);

/** Packs a built package, or `*`, and installs it with any others, by the commands in the docs. */
export async function installPacked(folder, name, ...others) {
  const pack = packing
    .replace('pnpm', tool('pnpm'))
    .replace('/grid', `/${name}`)
    .replace(/tarballs$/, join(folder, 'tarballs'));
  await run(root, 'sh', '-c', pack);
  writeFiles(folder, { 'package.json': {} });
  await run(folder, 'sh', '-c', [installing, ...QUICKLY, ...others].join(' '));
}
