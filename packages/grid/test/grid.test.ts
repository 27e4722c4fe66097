import * as api from '@tablewright/grid';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { picture } from '../../../test/picture.js';
import { cursor, textOf } from '../../../test/streams.js';

const { cell, defineBorder, defineTheme, grid, numberFormat, row, total } = api;

const stock = [
  { name: 'Abra', count: 5 },
  { name: 'Ekans', count: 123 },
  { name: 'Mew', count: 1 },
];

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual(
    withHelpers('defineBorder', 'defineTheme', 'grid', 'liveTable', 'printTable'),
  );
});

test('title, grouped header, decimals, totals and caption', () => {
  const table = {
    title: 'Orders',
    caption: 'In euros',
    header: [
      [cell('Item', { rowSpan: 2, valign: 'bottom' }), cell('Price', { colSpan: 2 })],
      ['Net', 'Gross'],
    ],
    columns: [{}, { align: 'decimal' }, { format: numberFormat({ minimumFractionDigits: 2 }) }],
    rows: [
      ['Tea', 0.1, 1200],
      ['Cups', 10.25, 0.2],
      ['Tray', 3, 0.1],
    ],
    footer: ['Total', total('sum'), total('sum')],
  };
  expect(grid.render(table)).toBe(picture`
    ╭──────────────────────────╮
    │          Orders          │
    ├───────┬──────────────────┤
    │       │      Price       │
    │       ├───────┬──────────┤
    │ Item  │   Net │    Gross │
    ├───────┼───────┼──────────┤
    │ Tea   │  0.1  │ 1,200.00 │
    │ Cups  │ 10.25 │     0.20 │
    │ Tray  │  3    │     0.10 │
    ├───────┼───────┼──────────┤
    │ Total │ 13.35 │ 1,200.30 │
    ╰───────┴───────┴──────────╯
    In euros····················
  `);
});

describe('spans', () => {
  test('staggered spans join up', () => {
    const rows = [
      [cell('p', { rowSpan: 3 }), 'q', 'r'],
      [cell('s', { rowSpan: 2 }), 't'],
      ['u'],
      [cell('v', { colSpan: 2 }), 'w'],
    ];
    expect(grid.render(rows, { rowRules: true, border: 'double' })).toBe(picture`
      ╔═══╦═══╦═══╗
      ║ p ║ q ║ r ║
      ║   ╠═══╬═══╣
      ║   ║ s ║ t ║
      ║   ║   ╠═══╣
      ║   ║   ║ u ║
      ╠═══╩═══╬═══╣
      ║ v     ║ w ║
      ╚═══════╩═══╝
    `);
  });

  test('rules stand by themselves only around spans', () => {
    const rows = [
      ['a', 'b'],
      ['c', 'd'],
      [cell('1\n2\n3', { rowSpan: 2 }), 'e'],
      ['f'],
      ['g', 'h'],
    ];
    expect(grid.render(rows)).toBe(picture`
      ╭───┬───╮
      │ a │ b │
      │ c │ d │
      ├───┼───┤
      │ 1 │ e │
      │ 2 │ f │
      │ 3 │   │
      ├───┼───┤
      │ g │ h │
      ╰───┴───╯
    `);
  });

  test('a lone span shows all its text, and one past the end is clamped', () => {
    expect(grid.render([[cell('quarterly total', { colSpan: 2, rowSpan: 2 })]])).toBe(picture`
      ╭─────────────────╮
      │ quarterly total │
      ╰─────────────────╯
    `);
  });

  test('many rows, tied by one span, do not overflow the stack', () => {
    const rows = Array.from({ length: 200_000 }, (_, index) =>
      index ? [index] : [cell('all', { rowSpan: 200_000 }), 0],
    );
    expect(grid.render(rows).split('\n')).toHaveLength(200_002);
  });
});

test('padding, height and vertical alignment', () => {
  const rows = [
    row([cell('a', { valign: 'bottom' }), cell('b', { padding: [3, 0] })], {
      height: 3,
      valign: 'middle',
    }),
  ];
  expect(
    grid.render({ rows, columns: [{ padding: 0 }, { vpadding: [0, 1] }] }, { border: 'ascii' }),
  ).toBe(picture`
    +-+----+
    | |   b|
    | |    |
    |a|    |
    +-+----+
  `);
});

describe('borders', () => {
  test('none and minimal leave no trailing spaces', () => {
    const table = {
      header: ['n', 'name'],
      rows: [
        [1, 'a'],
        [22, ''],
      ],
      caption: 'x',
    };
    expect(grid.render(table, { border: 'none' })).toBe(' n   name\n 1   a\n22\nx');
    expect(grid.render(table, { border: 'minimal' })).toBe(' n   name\n─── ─────\n 1   a\n22\nx');
  });

  test('a new border gets the junctions of its crosses', () => {
    const border = defineBorder({ top: '╒═╤═╕', headerRule: '╞═╪═╡', body: '│ │ │' });
    expect(
      grid.render({ header: [cell('h', { colSpan: 2 })], rows: [['a', 'b']] }, { border }),
    ).toBe(picture`
      ╒═══════╕
      │   h   │
      ╞═══╤═══╡
      │ a │ b │
    `);
  });

  test.each([[[1]], [(index) => index === 1]])('rules go under chosen rows: %#', (rowRules) => {
    expect(grid.render([['a'], ['b'], ['c']], { rowRules, border: 'heavy' })).toBe(
      '┏━━━┓\n┃ a ┃\n┃ b ┃\n┣━━━┫\n┃ c ┃\n┗━━━┛',
    );
  });
});

test('the vertical view shows records, also from a stream', async () => {
  const expected = picture`
    ╭───────┬───────╮
    │ name  │ Abra  │
    │ count │ 5     │
    ├───────┼───────┤
    │ name  │ Ekans │
    │ count │ 123   │
    ╰───────┴───────╯
    … 1 more row·····
  `;
  expect(grid.render(stock, { vertical: true, maxRows: 2 })).toBe(expected);
  expect(await textOf(grid.stream(cursor(stock), { vertical: true, maxRows: 2, sample: 2 }))).toBe(
    expected,
  );
});

test('a row limit counts what is left, while totals cover all rows', () => {
  expect(
    grid.render({ rows: stock, footer: ['', total('sum')] }, { maxRows: 1, border: 'none' }),
  ).toBe(picture`
    name   count
    Abra       5
             129
    … 2 more rows
  `);
});

test('a row limit can fall inside a span', () => {
  expect(
    grid.render([[cell('a', { rowSpan: 3 }), 'b'], ['c'], ['d']], { maxRows: 2, border: 'none' }),
  ).toBe('a   b\n    c\n… 1 more row');
});

test('right-to-left text can be isolated', () => {
  expect(grid.render([['אבג', '12']], { isolate: true }).split('\n')[1]).toBe(
    '│ \u2068אבג\u2069 │ \u206812\u2069 │',
  );
});

test('a link cannot end its own escape sequence', () => {
  const rows = [[cell('a', { link: 'https://example.com/\x1b[2J é' })]];
  expect(grid.render(rows, { border: 'none' })).toBe(
    '\x1b]8;;https://example.com/%1B[2J%20%C3%A9\x1b\\a\x1b]8;;\x1b\\',
  );
});

test('a cell of 10,000 lines is drawn whole, beside one of a single line', () => {
  const numbers = Array.from({ length: 10_000 }, (_, at) => `語${at}`);
  const lines = grid.render([[numbers.join('\n'), 'x']], { maxWidth: 40 }).split('\n');
  expect(lines.slice(1, -1)).toEqual(
    numbers.map((text, at) => `│ ${text.padEnd(5)} │ ${at === 0 ? 'x' : ' '} │`),
  );
});

test('color: false removes every escape sequence', () => {
  const rows = [[cell('\x1b[31ma', { style: { bold: true }, link: 'x:y' })], ['\x1b[1mb\x1b[0m']];
  expect(
    grid.render(
      { title: 't', caption: 'c', rows },
      { color: false, theme: 'ocean', stripes: true },
    ),
  ).not.toContain('\x1b');
});

test.each([
  [() => grid.render([], { border: 'round' }), 'INVALID_OPTION', '"rounded"'],
  [() => grid.render([], { border: { body: '| | |' } }), 'INVALID_OPTION', 'defineBorder'],
  [() => grid.render([], { maxWidth: 0 }), 'INVALID_OPTION', '"maxWidth"'],
  [
    () => grid.render({ rows: [['a']], columns: [{ minWidth: 5, maxWidth: 2 }] }),
    'INVALID_OPTION',
    'Column 1',
  ],
  [() => defineTheme({ headline: {} }), 'UNKNOWN_OPTION', 'header'],
  [() => defineTheme({ header: { color: 'teal' } }), 'INVALID_OPTION', 'teal'],
])('bad input %#', (call, code, message) => {
  expect(call).toThrow(tableError(code, message));
});
