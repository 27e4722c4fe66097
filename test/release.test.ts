// Raises the versions in a copy of the manifests and changesets.
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { manifestOf, packageNames, root, run, scratchFolder, writeFiles } from './workspace.js';

const folder = scratchFolder();
const versionOf = (path) => JSON.parse(readFileSync(join(folder, path, 'package.json'))).version;

beforeAll(async () => {
  const manifests = packageNames.map((name) => `packages/${name}/package.json`);
  for (const path of ['package.json', 'pnpm-workspace.yaml', '.changeset', 'scripts', ...manifests])
    cpSync(join(root, path), join(folder, path), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFiles(folder, {
    '.changeset/break.md': `---\n'@tablewright/grid': major\n---\n\nA break.\n`,
  });
  await run(folder, 'npm', 'run', 'release:version');
});

test('the packages and the root rise to one version', () => {
  const shared = packageNames.filter((name) => !name.startsWith('compat-'));
  const versions = new Set(['.', ...shared.map((name) => `packages/${name}`)].map(versionOf));
  expect([...versions]).toEqual([`${Number.parseInt(manifestOf('grid').version, 10) + 1}.0.0`]);
});

test.for([
  ['compat-cli-table3', /^0\.6\.[1-9]\d{2,}$/],
  ['compat-table', /^6\.[1-9]\d{2,}\.\d+$/],
])("%s rises within its original's range, and that of the documented override", ([name, range]) => {
  expect(versionOf(`packages/${name}`)).toMatch(range);
  expect(versionOf(`packages/${name}`)).not.toBe(manifestOf(name).version);
});
