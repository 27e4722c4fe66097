// Every package, installed from its tarball, in each kind of project. They share one installation.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { installPacked } from './tarballs.js';
import {
  findRenderers,
  libraryNames,
  packageNames,
  root,
  run,
  scratchFolder,
  writeFiles,
} from './workspace.js';

const folder = scratchFolder();
const node = (...args) => run(folder, process.execPath, ...args);
const installed = (path) => join(folder, 'node_modules', path);

const renderers = await findRenderers();
const rows = [{ city: '東京 👩‍💻', people: 14.2 }];
const text = (output) => (typeof output === 'string' ? output : `workbook ${output[0]}`);
const expected = renderers.map(({ renderer }) => text(renderer.render(rows)));

const variable = (name) => name.replaceAll('-', '_');
const imports = libraryNames
  .map((name) => `import * as ${variable(name)} from '@tablewright/${name}';`)
  .join('\n');
const requires = imports.replace(/import \* as (\w+) from (.+);/g, 'const $1 = require($2);');

/** An expression for what every renderer makes of the rows. */
const outputs = `[${renderers.map(({ name, exportName }) => `${variable(name)}.${exportName}`)}]
  .map((renderer) => renderer.render(${JSON.stringify(rows)}))
  .map((output) => typeof output === 'string' ? output : 'workbook ' + output[0])`;
const printOutputs = `console.log(JSON.stringify(${outputs}));`;

beforeAll(async () => {
  const tools = [
    'jest@29',
    'jest-environment-jsdom@29',
    'ts-jest@29',
    '@types/jest@29',
    'typescript@5.4',
    '@types/node@20.12',
    'webpack@5.114.1',
  ];
  await installPacked(folder, '*', ...tools);
}, 600_000);

describe('Node', () => {
  test.each([
    ['import', 'all.mjs', imports],
    ['require', 'all.cjs', requires],
  ])('loads them by %s, though it cannot require an ES module', async (_, file, head) => {
    writeFiles(folder, { [file]: `${head}\n${printOutputs}` });
    expect(JSON.parse(await node('--no-experimental-require-module', file))).toEqual(expected);
  });

  test('finds each package.json', async () => {
    const names = packageNames.map((name) => `require('@tablewright/${name}/package.json').name`);
    expect(await node('-p', `[${names}].join()`)).toBe(
      `${packageNames.map((name) => `@tablewright/${name}`)}\n`,
    );
  });

  test('loads one file for a plain table', async () => {
    const program = `require('@tablewright/grid').grid.render([['東京 👩‍💻']]); Object.keys(require.cache).join()`;
    expect(await node('-p', program)).toBe(`${installed('@tablewright/grid/dist/index.cjs')}\n`);
  });

  test('loads one core for all packages, by import and by require', async () => {
    const program = `${imports}\n${printOutputs}
      const require = (await import('node:module')).createRequire(import.meta.url);
      const copies = [core, require('@tablewright/core'), csv, require('@tablewright/html')];
      const carried = ({ cell }) => cell(1)[Symbol.for('tablewright.reader')];
      console.log(new Set(copies.map(carried)).size);`;
    writeFiles(folder, { 'one-core.mjs': program });
    expect(await node('one-core.mjs')).toMatch(/\n1\n$/);
  });

  test('names our functions in a stack trace, and prints no long line', async () => {
    const program = `require('@tablewright/grid').grid.render([], { bordr: 1 })`;
    const { message } = await node('-e', program).catch((error) => error);
    expect(message).toMatch(/^TableError: .*bordr.*\n +at checkOptions /m);
    expect(message.length).toBeLessThan(3000);
  });

  test('mixes the cells, totals and errors of every build and package', async () => {
    writeFiles(folder, {
      'mixed.mjs': `import { createRequire } from 'node:module';
        const require = createRequire(import.meta.url);
        const names = ['@tablewright/core', '@tablewright/grid', '@tablewright/csv'];
        const copies = [...names.map(require), ...(await Promise.all(names.map((name) => import(name))))];
        const results = new Set();
        for (const { cell, row, total, TableError } of copies) {
          for (const { grid } of copies.filter((copy) => copy.grid)) {
            const rows = [row([2]), [cell(3, { align: 'right' })], [100]];
            let drawn = grid.render({ rows, footer: [total('sum')] }, { border: 'ascii' });
            try { grid.render(5); } catch (error) { drawn += '\\n' + (error instanceof TableError); }
            results.add(drawn);
          }
        }
        console.log([...results].join('\\n'));`,
    });
    expect(await node('mixed.mjs')).toMatchInlineSnapshot(`
      "+-----+
      |   2 |
      |   3 |
      | 100 |
      +-----+
      | 105 |
      +-----+
      true
      "
    `);
  });
});

describe('Jest 29', () => {
  const check = `test('draws', () => expect(${outputs}).toEqual(${JSON.stringify(expected)}));`;
  const jest = async (...args) =>
    JSON.parse(await node(installed('jest/bin/jest.js'), '--json', '--no-cache', ...args));

  test.each(['node', 'jsdom'])('runs them with no configuration, in %s', async (environment) => {
    const onDemand = `test('loads packages on demand', async () => {
      await report.autoReport([{ a: 'é' }], 'jest.xlsx');
      expect((await read.readTable('jest.xlsx')).rows).toEqual([{ a: 'é' }]);
      expect((await read.readTable(Buffer.from('a\\né', 'latin1'))).rows).toEqual([{ a: 'é' }]);
      const packed = new Blob([require('node:zlib').gzipSync('a\\né')]);
      expect((await read.readTable(packed)).rows).toEqual([{ a: 'é' }]);
      const { mtime } = require('node:fs').statSync('jest.xlsx');
      expect(csv.csv.render([[mtime]]).trim()).toBe(mtime.toISOString());
      const book = xlsx.xlsx.render([{ mtime }]);
      expect((await read.readTable(book)).rows[0].mtime).toContain(mtime.toISOString().slice(0, 10));
    });`;
    writeFiles(folder, { 'plain.test.js': [requires, check, onDemand].join('\n') });
    expect(await jest('plain.test.js', `--env=${environment}`)).toMatchObject({
      numPassedTests: 2,
      success: true,
    });
  });

  test('runs them through ts-jest', async () => {
    writeFiles(folder, {
      'typed.test.ts': `${imports}\n${check}`,
      'tsconfig.json': { compilerOptions: { strict: true, module: 'commonjs', target: 'es2020' } },
    });
    expect(await jest('--preset=ts-jest', 'typed.test.ts')).toMatchObject({
      numPassedTests: 1,
      success: true,
    });
  });
});

describe('TypeScript 5.4', () => {
  const typed = readFileSync(join(root, 'test/typed-program.mts'), 'utf8');
  const sources = {
    'main.ts': `${imports}\n${printOutputs}`,
    'typed.ts': typed,
    'cell.cts': `import { cell, type Table, total } from '@tablewright/tiny';
      export const table: Table<{ a: ReturnType<typeof cell<number>> }> = { rows: [{ a: cell(1) }], footer: [total('sum')] };`,
    'mixed.mts': `${imports}
      import { table } from './cell.cjs';
      const same: core.Table<{ a: core.Cell<number> }> = table;
      grid.grid.render(same);`,
  };

  test.each([
    ['commonjs', { module: 'commonjs' }, ['main.ts', 'typed.ts']],
    ['node16', { module: 'node16' }, Object.keys(sources)],
    ['bundler', { module: 'esnext', moduleResolution: 'bundler' }, ['main.ts', 'typed.ts']],
  ])('compiles them under %s, with their declarations checked', async (name, options, files) => {
    const compilerOptions = {
      ...options,
      strict: true,
      target: 'es2020',
      types: ['node'],
    };
    writeFiles(join(folder, name), {
      ...sources,
      'package.json': { type: name === 'bundler' ? 'module' : 'commonjs' },
      'tsconfig.json': { compilerOptions, files },
    });
    await node(installed('typescript/bin/tsc'), '--project', name);
    expect(JSON.parse(await node(`${name}/main.js`))).toEqual(expected);
  });
});

describe('esbuild', () => {
  const bundle = (contents, options) =>
    build({ stdin: { contents, resolveDir: folder }, bundle: true, platform: 'node', ...options });

  describe.each(['cjs', 'esm'])('a program in one %s file', (format) => {
    const elsewhere = scratchFolder();
    const file = format === 'cjs' ? 'program.cjs' : 'program.mjs';
    const start = (place) => run(place, process.execPath, file);

    test('finds the WebAssembly in node_modules or beside it, or says what to do', async () => {
      // A library that the program did not use would be left out, and not be tried.
      const program = `${imports}\nglobalThis.all = [${libraryNames.map(variable)}];\n${printOutputs}`;
      await bundle(program, { format, outfile: join(folder, file), logLevel: 'error' });
      expect(JSON.parse(await start(folder))).toEqual(expected);

      cpSync(join(folder, file), join(elsewhere, file));
      await expect(start(elsewhere)).rejects.toThrow(
        /TableError.*Copy it from node_modules\/wasm-xlsxwriter\/web into the folder/,
      );

      const wasm = 'wasm_xlsxwriter_bg.wasm';
      cpSync(installed(`wasm-xlsxwriter/web/${wasm}`), join(elsewhere, wasm));
      expect(JSON.parse(await start(elsewhere))).toEqual(expected);
    });
  });

  describe.each([
    ['node', 'cjs'],
    ['node', 'esm'],
    ['browser', 'esm'],
    ['neutral', 'esm'],
  ])('without the module condition, for %s as %s', (platform, format) => {
    const elsewhere = scratchFolder();

    test('makes a bundle that has the engine, and needs no node_modules', async () => {
      const program = `import { grid, total } from '@tablewright/grid';
        console.log(grid.render({ rows: [[1], [2]], footer: [total('sum')] }, { border: 'none' }));`;
      const outfile = join(elsewhere, format === 'cjs' ? 'program.cjs' : 'program.mjs');
      await bundle(program, { platform, format, conditions: [], outfile });
      expect(await run(elsewhere, process.execPath, outfile)).toBe('1\n2\n3\n');
    });
  });

  test('gives a bundled require of cli-table3 the class, as Node does', async () => {
    const program = `console.log(typeof require('@tablewright/compat-cli-table3'));`;
    await bundle(program, { outfile: join(folder, 'class.cjs') });
    expect(await node('class.cjs')).toBe('function\n');
  });

  test('gives all renderers one core, and leaves out what is not used', async () => {
    const program = `export { grid } from '@tablewright/grid'; export { tiny } from '@tablewright/tiny';`;
    const [{ text }] = (await bundle(program, { write: false })).outputFiles;
    expect(text.match(/tablewright\.cell/g)).toHaveLength(1);
    expect(text).not.toMatch(/function (printTable|generateTable|compareRenderers)\(/);
  });
});

// Its minifier loses functions when it inlines a call that is made once, so the bundle has one renderer.
test('webpack makes a production bundle that works', async () => {
  const config = { mode: 'production', target: 'node', entry: './one.mjs' };
  writeFiles(folder, {
    'one.mjs': `import { grid } from '@tablewright/grid'; console.log(grid.render([[1]]));`,
  });
  await node('-e', `require('webpack')(${JSON.stringify(config)}, () => {})`);
  expect(await node('dist/main.js')).toBe('╭───╮\n│ 1 │\n╰───╯\n');
});

test('a package ships its licence, the licences of what is built into it, and no source', () => {
  expect(readdirSync(installed('@tablewright/xlsx')).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist',
    'package.json',
  ]);
  expect(
    readFileSync(installed('@tablewright/xlsx/dist/THIRD-PARTY-NOTICES.txt'), 'utf8'),
  ).toContain(readFileSync(installed('fflate/LICENSE'), 'utf8').trim());
});
