// These install packed tarballs as a user would, so they need the registry for third-party packages.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { install, installPacked } from './tarballs.js';
import {
  libraryNames,
  root,
  run,
  scratchFolder,
  strictOptions,
  tool,
  writeFiles,
} from './workspace.js';

const TABLE = '+---+\n| a |\n+---+\n| 1 |\n+---+\n';

/** Uses `tiny` in each way that a user can, under the given name. */
function testUses(folder, specifier) {
  test.each([
    ['import', 'use.mjs', `import { tiny } from '${specifier}';`],
    ['require', 'use.cjs', `const { tiny } = require('${specifier}');`],
  ])('it works by %s', async (_, file, line) => {
    writeFiles(folder, { [file]: `${line}\nconsole.log(tiny.render([{ a: 1 }]));` });
    expect(await run(folder, process.execPath, file)).toBe(TABLE);
  });

  test('it works from strict TypeScript, where a misspelt key or option does not compile', async () => {
    writeFiles(folder, {
      'tsconfig.json': {
        compilerOptions: { ...strictOptions, types: [], outDir: 'out' },
        files: ['typed.mts'],
      },
      'typed.mts': `import { tiny } from '${specifier}';
        const rows = [{ a: 1 }];
        console.log(tiny.render({ rows, columns: [{ key: 'a', format: (a) => a.toFixed(0) }] }));
        export const mistakes = () => [
          // @ts-expect-error
          tiny.render({ rows, columns: [{ key: 'b' }] }),
          // @ts-expect-error
          tiny.render({ rows, columns: [{ key: 'a', format: (a) => a.trim() }] }),
          // @ts-expect-error
          tiny.render(rows, { style: 'fancy' }),
        ];`,
    });
    await run(folder, tool('tsc'));
    expect(await run(folder, process.execPath, 'out/typed.mjs')).toBe(TABLE);
  });
}

describe('core and one renderer, from tarballs', () => {
  const folder = scratchFolder();

  beforeAll(() => installPacked(folder, 'tiny'), 300_000);

  test('nothing else is installed', () => {
    const installed = (path) =>
      readdirSync(join(folder, 'node_modules', path)).filter((name) => name[0] !== '.');
    expect(installed('@tablewright')).toEqual(['core', 'tiny']);
    expect(installed('.')).toEqual(['@tablewright']);
  });

  testUses(folder, '@tablewright/tiny');
});

describe('a package that needs several others, from tarballs', () => {
  const folder = scratchFolder();

  test.each([
    ['cli', ['node_modules/.bin/tablewright', 'a.csv', '-r', 'json']],
    [
      'report',
      [
        '-e',
        `require('@tablewright/report').autoReport([{ a: 1 }], undefined, { format: 'json' })`,
      ],
    ],
  ])('%s installs and runs', { timeout: 300_000 }, async (name, args) => {
    const project = join(folder, name);
    await installPacked(project, name);
    writeFiles(project, { 'a.csv': 'a\n1\n' });
    expect(JSON.parse(await run(project, process.execPath, ...args))).toEqual([{ a: 1 }]);
  });
});

// This takes the last commit, not the working tree.
describe.skipIf(!existsSync(join(root, '.git')))('the whole repository, from its git URL', () => {
  const folder = scratchFolder();
  const command = (...args) => run(folder, join(folder, 'node_modules/.bin/tablewright'), ...args);

  beforeAll(async () => {
    writeFiles(folder, { 'package.json': {}, 'data.csv': 'a\n1\n' });
    await install(folder, `git+file://${root}`);
  }, 900_000);

  testUses(folder, 'tablewright/tiny');

  test('every library is there by import, by require and for a bundler, with its types', async () => {
    const specifiers = ['tablewright', ...libraryNames.map((name) => `tablewright/${name}`)];
    const source = specifiers
      .map(
        (specifier, at) => `import * as m${at} from '${specifier}';\nconsole.log(typeof m${at});`,
      )
      .join('\n');
    writeFiles(folder, {
      'tsconfig.json': { compilerOptions: strictOptions, files: ['all.mts', 'all.cts'] },
      'all.mts': source,
      'all.cts': source,
    });
    await run(folder, tool('tsc'));
    await run(
      folder,
      tool('esbuild'),
      'all.mjs',
      '--bundle',
      '--platform=node',
      '--outfile=one.cjs',
    );
    for (const file of ['all.mjs', 'all.cjs', 'one.cjs'])
      expect(await run(folder, process.execPath, file)).toBe('object\n'.repeat(specifiers.length));
  });

  test('the command prints a file and writes a workbook', async () => {
    expect(await command('data.csv', '--renderer', 'tiny')).toBe(TABLE);
    await command('data.csv', '--output', 'data.xlsx');
    expect(readdirSync(folder)).toContain('data.xlsx');
  });

  test('a plugin that it scaffolds builds and conforms', { timeout: 300_000 }, async () => {
    await command('new', 'dots');
    const plugin = join(folder, 'tablewright-dots');
    await install(plugin);
    await run(plugin, 'npm', 'test');
    expect(await command('check', './tablewright-dots')).toContain('passes');
  });
});
