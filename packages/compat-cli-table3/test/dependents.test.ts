// These install from the registry, and need a build.
import { expect, test } from 'vitest';
import { installWithOverride } from '../../../test/dependents.js';
import { strictOptions, tool } from '../../../test/workspace.js';

const MARKDOWN = `
| Package | Notes | Downloads |
| :-- | :-: | --: |
| **marked** | A \`markdown\` parser, *built for speed* | 12,345 |
| 日本語 | ~~old~~ new | 6 |
`;

const TYPED = `
  const options: Table.TableConstructorOptions = {
    head: ['a'], colWidths: [5, null], chars: { 'top-mid': '+' }, style: { 'padding-left': 0 },
  };
  const cell: Table.CellOptions = { content: 1n, hAlign: 'center', style: { border: [] } };
  const rows: [Table.HorizontalTableRow, Table.VerticalTableRow, Table.CrossTableRow] =
    [[cell, null], { a: 'b' }, { c: ['d'] }];
  class Report extends Table {}
  const table: Table.Table = new Report(options);
  table.push(...rows);
  const place: Table.CharName = 'mid-mid';
  const settings: Table.TableInstanceOptions = table.options;
  settings.chars[place] = '+';
  export const more: [Table, Table.GenericTable<unknown>, Table.TableOptions, Table.Cell, Table.CellValue, Table.HorizontalAlignment, Table.VerticalAlignment] =
    [Table, table, settings, cell, true, 'right', 'bottom'];
  export const mistakes = () => [
    // @ts-expect-error
    new Table({ colAligns: ['middle'] }),
    // @ts-expect-error
    new Table({ chars: { center: '+' } }),
    // @ts-expect-error
    (table.width = 1),
  ];
  console.log(table.toString(), table instanceof Table);
`;

const NAMED = `
  import Table, { type CellOptions, type Table as Instance } from 'cli-table3';
  declare module 'cli-table3' {
    interface TableConstructorOptions { debug?: number }
  }
  export const make = (): Instance => new Table({ debug: 0 });
  export const inferred = [new Table().options, new Table()[0], new Table()] as const;
  export type Own = CellOptions;
  ${TYPED}
`;

const compilerOptions = { ...strictOptions, declaration: true, outDir: 'out' };

const runInBoth = installWithOverride('cli-table3', {
  dependencies: {
    marked: '9.1.6',
    'marked-terminal': '7.3.1',
    '@cucumber/cucumber': '11.3.0',
    'laravel-mix': '6.0.49',
    // Mix does not run on the latest webpack.
    webpack: '5.99.9',
  },
  files: {
    'app.js': 'console.log(1);',
    'webpack.mix.js': `require('laravel-mix')
      .js('app.js', 'public/js/a-file-whose-name-is-long-enough-to-be-cut.js')
      .options({ clearConsole: false })
      .disableNotifications();`,
    'paths.mjs': `
      import { createRequire } from 'node:module';
      import Table from 'cli-table3/index.js';
      import helpers, { strlen } from 'cli-table3/src/utils.js';
      const require = createRequire(import.meta.url);
      const paths = ['index', 'index.js', 'src/table', 'src/table.js'];
      console.log(paths.map((path) => require('cli-table3/' + path) === require('cli-table3')));
      console.log(Object.keys(helpers).sort(), strlen('日本'), require('cli-table3/src/utils').strlen('a'));
      require('cli-table3/src/utils').truncate = (text, width) => text.slice(-width);
      console.log(String(new Table({ head: ['abcdef'], colWidths: [5] })));`,
    'markdown.mjs': `
      import { marked } from 'marked';
      import { markedTerminal } from 'marked-terminal';
      marked.use(markedTerminal());
      console.log(marked.parse(${JSON.stringify(MARKDOWN)}));`,
    'disable.cjs': `
      const Table = require('cli-table3');
      const draw = () => String(new Table({ head: ['a'] }));
      const before = draw();
      require('@colors/colors/safe').disable();
      console.log(JSON.stringify([before, draw()]));`,
    'typed.cts': `import Table = require('cli-table3');${TYPED}`,
    'typed.mts': `import Table from 'cli-table3';${TYPED}`,
    'named.cts': NAMED,
    'named.mts': NAMED,
    'inferred.cts': `import { make } from './named.cjs'; export const { options } = make();`,
    'inferred.mts': `import { make } from './named.mjs'; export const { options } = make();`,
    'tsconfig.json': { compilerOptions, include: ['*.*ts'] },
    'bundler.json': {
      compilerOptions: { ...compilerOptions, module: 'preserve', outDir: 'bundler' },
      include: ['*.mts'],
    },
  },
});

async function expectSame(color, expected, ...args) {
  const { original, dropIn } = await runInBoth(
    'env',
    `FORCE_COLOR=${color}`,
    process.execPath,
    ...args,
  );
  expect(original).toContain(expected);
  expect(dropIn).toBe(original);
}

test('marked-terminal prints the same, with colour and without', async () => {
  await expectSame(0, '│ 日本語  │', 'markdown.mjs');
  await expectSame(1, '\x1b[90m│\x1b[39m 日本語', 'markdown.mjs');
});

test('cucumber prints the same', async () => {
  await expectSame(
    1,
    'シナリオ',
    'node_modules/@cucumber/cucumber/bin/cucumber.js',
    '--i18n-keywords',
    'ja',
  );
});

test('Laravel Mix prints the same table, and cuts a long name at its start', async () => {
  const webpack = [
    'node_modules/webpack/bin/webpack.js',
    '--config',
    'node_modules/laravel-mix/setup/webpack.config.js',
  ];
  const output = await runInBoth('env', 'FORCE_COLOR=1', process.execPath, ...webpack);
  const [original, dropIn] = Object.values(output).map((text) => /┌.*┘/s.exec(text)?.[0]);
  expect(original).toContain(' …s-long-enough-to-be-cut.js');
  expect(dropIn).toBe(original);
});

test("the original's files load by their paths", async () => {
  await expectSame(0, '│ def │', 'paths.mjs');
});

test('a program can switch colour off through @colors/colors', async () => {
  await expectSame(1, '[39m","┌───┐', 'disable.cjs');
});

test('typed programs compile and print the same, as CommonJS and as ES modules', async () => {
  await runInBoth(tool('tsc'));
  for (const file of ['typed.cjs', 'typed.mjs', 'named.cjs', 'named.mjs'])
    await expectSame(0, '┘ true', `out/${file}`);
});

test('typed programs compile for a bundler', async () => {
  const output = await runInBoth(tool('tsc'), '--project', 'bundler.json');
  expect(output).toEqual({ original: '', dropIn: '' });
});
