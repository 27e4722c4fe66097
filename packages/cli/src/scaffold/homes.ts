import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../version.js';
import { descriptionOf, type Plugin, sourcesOf } from './sources.js';

/** Where a new plugin lives, which decides its name, its set-up and how it is tested. */
export interface Home {
  folderOf(name: string): string;
  packageNameOf(name: string): string;
  filesOf(plugin: Plugin): Record<string, string>;
  /** The commands that install, build and test it, run in its folder. */
  commandsFor(name: string): string;
}

const ALL_BUILDS = {
  main: './dist/index.cjs',
  types: './dist/index.d.cts',
  exports: {
    '.': {
      module: './dist/index.module.js',
      require: './dist/index.cjs',
      default: './dist/index.js',
    },
    './package.json': './package.json',
  },
};

const ONE_BUILD = { exports: { '.': './dist/index.js', './package.json': './package.json' } };

function manifest(plugin: Plugin, entryPoints: object, rest: object): string {
  const fields = {
    name: plugin.packageName,
    version: '0.1.0',
    description: descriptionOf(plugin),
    keywords: ['table', 'tablewright', plugin.name],
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    engines: { node: '>=20.19' },
    ...entryPoints,
    files: ['dist'],
    ...rest,
  };
  return `${JSON.stringify(fields, null, 2)}\n`;
}

const inRepository = (root: string): Home => ({
  folderOf: (name) => join(root, 'packages', name),
  packageNameOf: (name) => `@tablewright/${name}`,
  commandsFor: (name) => `pnpm -w test packages/${name}`,
  filesOf: (plugin) => ({
    ...sourcesOf(plugin),
    'package.json': manifest(plugin, ALL_BUILDS, {
      scripts: { build: 'node ../../scripts/build.js' },
      dependencies: { '@tablewright/core': 'workspace:*' },
      devDependencies: { '@tablewright/conformance': 'workspace:^' },
    }),
    'tsconfig.json': '{ "extends": "../../tsconfig.base.json" }\n',
    'test/conformance.test.ts': `import { checkRenderer } from '@tablewright/conformance';
import { expect, test } from 'vitest';
import { withHelpers } from '../../../test/exports.js';
import * as api from '../src/index.js';

test('does all that it declares', async () => {
  const report = await checkRenderer(api.${plugin.identifier}${plugin.extension ? ', { read: api.read }' : ''});
  expect(report.failures).toEqual([]);
});

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual(withHelpers('${plugin.identifier}'${plugin.extension ? ", 'read'" : ''}));
});
`,
  }),
});

const onItsOwn = (parent: string): Home => ({
  folderOf: (name) => join(parent, `tablewright-${name}`),
  packageNameOf: (name) => `tablewright-${name}`,
  commandsFor: () => 'npm install && npm test',
  filesOf(plugin) {
    const sources = sourcesOf(plugin);
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2023',
      declaration: true,
      rootDir: 'src',
      outDir: 'dist',
    };
    return {
      ...sources,
      'src/index.ts': `${sources['src/index.ts']}export { ${plugin.identifier} as default } from './${plugin.name}.js';\n`,
      'package.json': manifest(plugin, ONE_BUILD, {
        scripts: { build: 'tsc', test: 'tsc && node --test', prepack: 'tsc' },
        peerDependencies: { '@tablewright/core': `>=${version}` },
        devDependencies: {
          '@tablewright/conformance': linkTo('conformance'),
          '@tablewright/core': linkTo('core'),
          typescript: '^7.1.2',
        },
      }),
      'tsconfig.json': `${JSON.stringify({ compilerOptions, include: ['src'] }, null, 2)}\n`,
      '.gitignore': 'dist\nnode_modules\n',
      'test/conformance.test.js': `import assert from 'node:assert';
import { test } from 'node:test';
import { checkRenderer, formatReport } from '@tablewright/conformance';
import renderer${plugin.extension ? ', { read }' : ''} from '../dist/index.js';

test('does all that it declares', async () => {
  const report = await checkRenderer(renderer${plugin.extension ? ', { read }' : ''});
  assert.ok(report.passed, formatReport(report));
});
`,
    };
  },
});

/** The copy of a package that came with this command, so that it need not be in any registry. */
function linkTo(name: string): string {
  const folders = createRequire(import.meta.url).resolve.paths('@tablewright') ?? [];
  const beside = fileURLToPath(new URL(`../../../${name}`, import.meta.url));
  const found = [beside, ...folders.map((folder) => join(folder, '@tablewright', name))].find(
    (folder) => holds(folder, name),
  );
  return found ? `file:${found}` : `^${version}`;
}

function holds(folder: string, name: string): boolean {
  const path = join(folder, 'package.json');
  return existsSync(path) && JSON.parse(readFileSync(path, 'utf8')).name === `@tablewright/${name}`;
}

/** The Tablewright repository if the folder is within it, and otherwise the folder itself. */
export function homeFor(start: string): Home {
  for (let folder = start; ; folder = dirname(folder)) {
    if (holds(join(folder, 'packages/core'), 'core')) return inRepository(folder);
    if (folder === dirname(folder)) return onItsOwn(start);
  }
}
