// Groups of several levels and merged cells, in each renderer that shows them in its own way.
import { csv } from '@tablewright/csv';
import { bytesFormat, grid, numberFormat, total } from '@tablewright/grid';
import { html } from '@tablewright/html';
import { json } from '@tablewright/json';
import { latex } from '@tablewright/latex';
import { markdown } from '@tablewright/markdown';
import { createReport } from '@tablewright/report';
import { tiny } from '@tablewright/tiny';
import { xlsx } from '@tablewright/xlsx';
import { describe, expect, test } from 'vitest';
import { partOf, sheetOf } from '../packages/xlsx/test/read.js';
import { picture } from './picture.js';
import { textOf } from './streams.js';

const costs = {
  rows: [
    { team: 'Web', env: 'prod', app: 'shop', cost: 1 },
    { team: 'Ops', env: 'prod', app: 'logs', cost: 8 },
    { team: 'Web', env: 'test', app: 'shop', cost: 4 },
    { team: 'Web', env: 'prod', app: 'shop', cost: 2 },
  ],
  groupBy: ['team', 'env'],
  groupFooter: (_, name) => [`= ${name}`, total('sum')],
};

describe('two levels', () => {
  test('are indented in grid, and merged cells stay within their group', () => {
    const table = { ...costs, columns: { app: { merge: true } } };
    expect(grid.render(table, { border: 'none' })).toBe(picture`
      app         cost
      Web
         prod
      shop           1
                     2
         = prod      3

         test
      shop           4
         = test      4
      = Web          7

      Ops
         prod
      logs           8
         = prod      8
      = Ops          8
    `);
  });

  test("take a theme's styles for headings and subtotals", () => {
    const theme = { heading: { color: 'red' }, subtotal: { color: 'blue' } };
    const drawn = grid.render(costs, { border: 'none', color: true, theme });
    expect(drawn).toContain('\x1b[31mWeb');
    expect(drawn).toContain('\x1b[34m= Web');
  });

  test('are indented in Markdown and LaTeX', () => {
    expect(markdown.render(costs, { compact: true })).toContain(
      '| **Web** |  |\n| &numsp;\u2007 **prod** |  |\n| shop | 1 |',
    );
    expect(latex.render(costs)).toContain(
      String.raw`{\textbf{Web}} \\
  \multicolumn{2}{l}{\hspace*{1.2em}\textit{prod}}`,
    );
  });

  test("are row groups in HTML, and an outer group's subtotal is in none of the inner ones", () => {
    const groups = html.render(costs).match(/<tbody>.*?<\/tbody>/gs);
    expect(groups.map((group) => group.match(/Web|Ops|prod|test/g).join())).toEqual([
      ...['Web', 'prod,prod', 'test,test', 'Web'],
      ...['Ops', 'prod,prod', 'Ops'],
    ]);
  });

  test('are a field each in JSON', () => {
    const records = JSON.parse(json.render(costs));
    expect(records[0]).toEqual({ group: 'Web', group_2: 'prod', app: 'shop', cost: 1 });
    expect(records[5]).toEqual({ group: 'Web', app: '= Web', cost: 7, subtotal: true });
  });

  test('are outline levels in a workbook', async () => {
    const bytes = xlsx.render(costs);
    const sheet = await sheetOf(bytes);
    expect(sheet.getRows(2, 9).map(({ outlineLevel }) => outlineLevel)).toEqual([
      0, 1, 2, 2, 1, 1, 2, 1, 0,
    ]);
    const levelsOf = (book) =>
      /outlineLevelRow="(\d)"/.exec(partOf(book, 'xl/worksheets/sheet1.xml'))[1];
    expect(
      [bytes, xlsx.render({ ...costs, groupBy: 'team', groupFooter: undefined })].map(levelsOf),
    ).toEqual(['2', '1']);
  });

  test("reach a report's functions as the program's own rows", () => {
    const { rows, groupBy } = costs;
    const report = createReport({
      columns: [{ key: 'app' }, { key: 'cost' }],
      groupBy,
      groupFooter: (some, name) => [`${name}: ${some[0].env}`, total((all) => all[0].team)],
    });
    expect(csv.render(report.toTable(rows))).toContain('\nOps: prod,Ops\n');
  });
});

test('a format on the field of groupBy goes to the heading, and brings no column back', () => {
  const columns = { share: { format: numberFormat({ style: 'percent' }) } };
  const table = { rows: [{ share: 0.5, name: 'a' }], groupBy: 'share', columns };
  expect(csv.render(table)).toBe('name\n50%\na\n');
});

test('the field that a function takes children from gets no column', () => {
  const rows = [{ name: 'a', kids: [{ name: 'c' }, { name: 'b' }] }];
  for (const children of [({ kids }) => kids, ({ kids }) => kids?.toReversed()])
    expect(csv.render({ rows, children })).toMatch(/^name\na\n├─ \w\n└─ \w\n$/);
});

describe('merge', () => {
  const rows = [
    ['a', 1],
    ['a', 2],
    ['b', 3],
  ];
  const table = { rows, columns: [{ merge: true }], footer: [total('count'), total('sum')] };

  test('spans rows, which still count in a total', () => {
    expect(html.render(table)).toContain('<td rowspan="2">a</td>');
    expect(grid.render(table, { border: 'none' }).split('\n').at(-1)).toBe('3   6');
    expect(rows[1]).toEqual(['a', 2]);
  });

  test('repeats the value in a renderer without spans', () => {
    expect(tiny.render(table).match(/\| a /g)).toHaveLength(2);
  });

  test('gives the same in a stream', async () => {
    const many = { ...table, rows: Array(400).fill(['a', 1]) };
    expect(await textOf(grid.stream({ ...many, rows: many.rows.values() }))).toBe(
      grid.render(many),
    );
  });
});

describe('in a workbook', () => {
  test('one numberFormat gives its column one format', async () => {
    const format = numberFormat({ signDisplay: 'exceptZero' });
    const sheet = await sheetOf(
      xlsx.render({ rows: [[5], [-1200.5], [0]], columns: [{ format }] }),
    );
    expect(new Set([1, 2, 3].map((at) => sheet.getCell(at, 1).numFmt))).toEqual(
      new Set(['+#,##0.0;-#,##0.0;#,##0.0']),
    );
  });

  test('a number that only text can show stands on the right', async () => {
    const sheet = await sheetOf(
      xlsx.render({ rows: [[2e9]], columns: [{ format: bytesFormat() }] }),
    );
    expect(sheet.getCell(1, 1)).toMatchObject({
      value: '2.0 GB',
      alignment: { horizontal: 'right' },
    });
  });
});

test('Markdown puts numbers on the right only when asked', () => {
  const delimiterRow = (options) =>
    markdown.render([{ a: 'x', count: 12 }], options).split('\n')[1];
  expect(delimiterRow()).toBe('| --- | ----- |');
  expect(delimiterRow({ alignNumbers: true })).toBe('| --- | ----: |');
});
