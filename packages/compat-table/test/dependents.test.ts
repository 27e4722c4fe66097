// Programs that were written for `table`, run as they are and with an override.
import { expect, test } from 'vitest';
import { installWithOverride } from '../../../test/dependents.js';
import { tool } from '../../../test/workspace.js';

const stylelint = `
  import stylelint from 'stylelint';
  const long = 'a-very-long-name/that.has_to;be,wrapped '.repeat(3);
  const code = \`a { colr: #ff; }\\n.日本語 {}\\n@\${long.replace(/\\W/g, '-')} x;\\n\`;
  const rules = {
    'property-no-unknown': true,
    'color-no-invalid-hex': [true, { severity: 'warning' }],
    'block-no-empty': [true, { message: \`空のブロック \${long}\` }],
    'at-rule-no-unknown': true,
  };
  if (process.argv[2]) Object.assign(process.stdout, { isTTY: true, columns: +process.argv[2] });
  const { report } = await stylelint.lint({ code, codeFilename: 'a.css', config: { rules }, formatter: 'string' });
  console.log(report);
`;

const eslint = `
  const { ESLint } = require('eslint');
  const rules = { 'no-unused-vars': 2, semi: 1, 'no-warning-comments': 1 };
  const linter = new ESLint({ useEslintrc: false, baseConfig: { rules } });
  const code = 'var 変数 = 1\\nvar ' + 'long_name'.repeat(9) + '; // todo: later';
  Promise.all([linter.loadFormatter('table'), linter.lintText(code)])
    .then(([formatter, results]) => console.log(formatter.format(results)));
`;

const shape = `
  import { createRequire } from 'node:module';
  import whole, { table, createStream, getBorderCharacters } from 'table';
  const require = createRequire(import.meta.url);
  const required = require('table');
  console.log(Object.keys(required).sort(), Object.keys(whole).sort());
  console.log([table, createStream, getBorderCharacters].map(({ name, length }) => [name, length]));
  console.log(whole.table === table, Object.keys(require('table/dist/src/types/api')));
  for (const path of ['', '/index', '/index.js']) console.log(require('table/dist/src' + path) === required);
`;

const stream = `
  const stream = require('table').createStream({ columnCount: 2, columnDefault: { width: 6 } });
  for (let row = 0; row < process.argv[2]; row++) stream.write([row, 'wrapped text']);
  stream.end();
`;

const typed = `
  import { createStream, getBorderCharacters, table, type BorderConfig } from 'table';
  import type * as api from 'table/dist/src/types/api';
  import type * as theirs from 'original';
  import type * as ours from 'table';

  type Types<T extends unknown[]> = { [At in keyof T]: [T[At], Required<T[At]>] };
  ${['ours', 'api', 'theirs']
    .map(
      (from) =>
        `type ${from}Types = Types<[${'Alignment BaseUserConfig BorderConfig BorderUserConfig CellUserConfig ColumnUserConfig DrawHorizontalLine DrawLinePredicate DrawVerticalLine HeaderUserConfig Indexable<1> SpanningCellConfig StreamUserConfig TableUserConfig VerticalAlignment WritableStream'
          .split(' ')
          .map((name) => `${from}.${name}`)}]>;`,
    )
    .join('\n')}
  export const types = (a: oursTypes, b: apiTypes, c: theirsTypes): [theirsTypes, theirsTypes, oursTypes] => [a, b, c];
  export const functions = (a: typeof ours, b: typeof theirs): [typeof theirs, typeof ours.table] => [a, b.table];

  const border: BorderConfig = getBorderCharacters('norc');
  export const text: string = table([['a', 1]] as const, { border, columns: { 1: { width: 3 } } });
  // @ts-expect-error A stream needs a width.
  createStream({ columnCount: 1, columnDefault: {} });
`;

const compilerOptions = { strict: true, noEmit: true, types: [] };

const runInBoth = installWithOverride('table', {
  dependencies: { stylelint: '16.25.0', eslint: '7.32.0', original: 'npm:table@6.10.4' },
  files: {
    'stylelint.mjs': stylelint,
    'eslint.cjs': eslint,
    'shape.mjs': shape,
    'stream.cjs': stream,
    'typed.cts': typed,
    'typed.mts': typed.replace('types/api', 'types/api.js'),
    'tsconfig.json': { compilerOptions: { ...compilerOptions, module: 'nodenext' } },
    'bundler.json': { compilerOptions: { ...compilerOptions, module: 'preserve' } },
  },
});

const node = process.execPath;

test.each([
  ['stylelint', ['stylelint.mjs'], 'property-no-unknown'],
  ['stylelint in a narrow terminal', ['stylelint.mjs', '80'], '空のブロック'],
  ['eslint', ['eslint.cjs'], '║ 2 Errors'],
])('%s prints the same bytes, with and without colour', async (_, args, expected) => {
  for (const color of ['NO_COLOR', 'FORCE_COLOR']) {
    const { original, dropIn } = await runInBoth('env', `${color}=1`, node, ...args);
    expect(dropIn).toBe(original);
    expect(dropIn.includes('\x1b[')).toBe(color === 'FORCE_COLOR');
    if (color === 'NO_COLOR') expect(dropIn).toContain(expected);
  }
});

test('import and require give the same shapes', async () => {
  const { original, dropIn } = await runInBoth(node, 'shape.mjs');
  expect(dropIn).toBe(original);
});

test('a stream prints the same bytes', async () => {
  const { original, dropIn } = await runInBoth(node, 'stream.cjs', '3');
  expect(dropIn).toBe(original);
  expect(dropIn).toContain('║ 2      │ wrappe ║');
});

test('a stream stops quietly at a closed pipe, where the original fails', async () => {
  const command = `("${node}" stream.cjs 1500 2>errors; echo $? >status) | head -1; cat status errors`;
  const { original, dropIn } = await runInBoth('sh', '-c', command);
  expect(dropIn).toBe('╔════════╤════════╗\n0\n');
  expect(original).toContain('EPIPE');
});

test.each(['tsconfig.json', 'bundler.json'])(
  'the types are interchangeable under %s',
  async (project) => {
    expect(await runInBoth(tool('tsc'), '--project', project)).toEqual({
      original: '',
      dropIn: '',
    });
  },
);
