// The switch to the drop-ins, word for word as the docs give it, under each package manager.
// Yarn comes from the npm registry. All else comes from a local one, in which small
// packages stand in for the originals and their dependents. The real ones are in each drop-in's tests.
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { localRegistry } from './registry.js';
import { documented, snippetsOf } from './switch-snippets.js';
import { install } from './tarballs.js';
import { manifestOf, root, run, scratchFolder, tool, writeFiles } from './workspace.js';

const DROP_INS = ['compat-cli-table3', 'compat-table'];
const DRAW = {
  'cli-table3': `String(Object.assign(new (require('cli-table3'))({ style: { border: [] } }), [['a\\nb']]))`,
  table: `require('table').table([['a\\nb']])`,
};
const DRAWN = {
  'cli-table3': '┌───┐\n│ a │\n│ b │\n└───┘',
  table: '╔═══╗\n║ a ║\n║ b ║\n╚═══╝\n',
};

const original = (name, version) => ({
  'package.json': { name, version },
  'index.js': `module.exports = class { static table = () => '${name} ${version}'; toString() { return '${name} ${version}'; } };`,
});
const dependent = (name, field, [uses, range]) => ({
  'package.json': { name, version: '1.0.0', [field]: { [uses]: range } },
  'index.js': `module.exports = ${DRAW[uses]};`,
});
const STAND_INS = [
  original('cli-table3', '0.6.5'),
  original('table', '5.4.6'),
  original('table', '6.10.4'),
  dependent('laravel-mix', 'dependencies', ['cli-table3', '^0.6.0']),
  dependent('stylelint', 'dependencies', ['table', '^6.9.0']),
  dependent('old-linter', 'dependencies', ['table', '^5.2.3']),
  dependent('cli-table3-plugin', 'peerDependencies', ['cli-table3', '^0.6.5']),
  dependent('table-plugin', 'peerDependencies', ['table', '^6']),
];

const folder = scratchFolder();
const serve = localRegistry();
const installed = (path) => join(folder, 'tools/node_modules', path);
let registry = '';

/** The folders of the third-party packages that these packages of ours need. */
const thirdParties = (names) =>
  names.flatMap((name) => {
    const { dependencies, optionalDependencies } = manifestOf(name);
    return Object.keys({ ...dependencies, ...optionalDependencies })
      .filter((dependency) => !dependency.startsWith('@tablewright/'))
      .map((dependency) => realpathSync(join(root, 'packages', name, 'node_modules', dependency)));
  });

beforeAll(async () => {
  const standIns = STAND_INS.map((files, at) => {
    writeFiles(join(folder, `stand-in-${at}`), files);
    return join(folder, `stand-in-${at}`);
  });
  const ours = ['core', ...DROP_INS];
  writeFiles(folder, { 'tools/package.json': {} });
  [registry] = await Promise.all([
    serve(ours, [...standIns, ...thirdParties(ours)]),
    install(join(folder, 'tools'), 'yarn@1.22.22', '@yarnpkg/cli-dist@4.18.1'),
  ]);
}, 300_000);

const { aliases, overrides, resolutions, references } = documented;
const yarn4 = [process.execPath, installed('@yarnpkg/cli-dist/bin/yarn.js')];
const MANAGERS = {
  npm: { command: ['npm'], add: 'install', override: overrides },
  'npm without a lockfile': { command: ['npm'], add: 'install', override: overrides, isNew: true },
  pnpm: { command: [tool('pnpm')], add: 'add', override: { pnpm: overrides } },
  'Yarn 1': {
    command: [process.execPath, installed('yarn/bin/yarn.js')],
    add: 'add',
    override: resolutions,
  },
  'Yarn 4': { command: yarn4, add: 'add', override: resolutions, node: [...yarn4, 'node'] },
};

/** Settings that keep every package manager to the local registry, and its cache in our folder. */
const settings = () => ({
  '.npmrc': `registry=${registry}\ncache=${folder}/npm\nstore-dir=${folder}/pnpm\ncache-dir=${folder}/pnpm
    audit=false\nupdate-notifier=false\nfrozen-lockfile=false`,
  '.yarnrc': `registry "${registry}"\ncache-folder "./.cache"\ndisable-self-update-check true`,
  '.yarnrc.yml': {
    npmRegistryServer: registry,
    unsafeHttpWhitelist: ['127.0.0.1'],
    globalFolder: join(folder, 'yarn'),
    enableTelemetry: false,
    enableImmutableInstalls: false,
  },
});

let projects = 0;

/** A project that uses the originals. Unless it is new, it has them installed and in its lockfile. */
async function project({ command, isNew, node = [process.execPath] }, dependencies) {
  const cwd = join(folder, `project-${projects++}`);
  const manage = (...args) => run(cwd, ...command, ...args);
  const manifest = { name: 'project', private: true, dependencies };
  writeFiles(cwd, { ...settings(), 'package.json': manifest });
  if (!isNew) await manage('install');

  const draw = (name) => `'${name}': ${DRAW[name] ?? `require('${name}')`}`;
  const tables = Object.keys(dependencies).map(draw);
  writeFiles(cwd, { 'draw.cjs': `console.log(JSON.stringify({ ${tables} }));` });
  return {
    manage,
    async override(entries) {
      const current = JSON.parse(readFileSync(join(cwd, 'package.json')));
      writeFiles(cwd, { 'package.json': { ...current, ...entries } });
      await manage('install');
    },
    tables: async () => JSON.parse(await run(cwd, ...node, 'draw.cjs')),
  };
}

const OWN = { 'cli-table3': '^0.6.5', table: '^6.10.4' };
const DEPENDENTS = { 'laravel-mix': '1', stylelint: '1', 'old-linter': '1' };
const SWITCHED = {
  'laravel-mix': DRAWN['cli-table3'],
  stylelint: DRAWN.table,
  'old-linter': 'table 5.4.6',
};

describe.concurrent.for(Object.keys(MANAGERS))('%s', (name) => {
  const manager = MANAGERS[name];

  test("an alias replaces the project's own dependency, and satisfies a peer range", async () => {
    const plugins = { 'cli-table3-plugin': '1', 'table-plugin': '1' };
    const { manage, tables } = await project(manager, { ...OWN, ...plugins });
    for (const alias of aliases) await manage(manager.add, alias);
    expect(await tables()).toEqual({
      ...DRAWN,
      'cli-table3-plugin': DRAWN['cli-table3'],
      'table-plugin': DRAWN.table,
    });
  });

  test('an override reaches dependencies, but not one on table 5', async () => {
    const { override, tables } = await project(manager, DEPENDENTS);
    await override(manager.override);
    expect(await tables()).toEqual(SWITCHED);
  });
});

test("npm: an override refers to the project's own dependency", async () => {
  const { manage, override, tables } = await project(MANAGERS.npm, { ...OWN, ...DEPENDENTS });
  await manage('install', ...aliases);
  await override(references);
  expect(await tables()).toEqual({ ...DRAWN, ...SWITCHED });
});

test.for(['README.md', ...DROP_INS.map((name) => `packages/${name}/README.md`)])(
  '%s gives the same snippets',
  (page) => {
    const own = snippetsOf(page);
    expect(own.aliases).not.toEqual([]);
    expect(aliases).toEqual(expect.arrayContaining(own.aliases));
    for (const block of own.blocks) expect({ ...overrides, ...resolutions }).toMatchObject(block);
  },
);
