import {
  cell,
  cellsOf,
  dateFormat,
  defineRenderer,
  formatValue,
  isNumericColumn,
  numberFormat,
  row,
  toModel,
  total,
} from '@tablewright/core';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';

function textsOf(input) {
  const { header, body, footer } = toModel(input);
  return [...header.texts, ...body.texts, ...footer.texts].map((texts) => texts.join('|'));
}

describe('values', () => {
  const cycle = { name: 'loop' };
  cycle.self = cycle;
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const throwing = {
    get a() {
      throw new Error('no');
    },
  };

  test.each([
    [null, ''],
    [0, '0'],
    [false, 'false'],
    [12345678901234567890n, '12345678901234567890'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(Number.NaN), 'Invalid Date'],
    [Symbol('s'), 'Symbol(s)'],
    [Object.create(null), '{}'],
    [cycle, '{name: "loop", self: [Circular]}'],
    [[1, ['a', null]], '[1, ["a", null]]'],
    [new Map([['a', new Set([1])]]), '{"a" => [1]}'],
    [new URL('https://example.com/a'), 'https://example.com/a'],
    [new TypeError('bad'), 'TypeError: bad'],
    [Math.max, '[Function max]'],
    [throwing, '{a: "[Error: no]"}'],
    [JSON.parse(`${'['.repeat(9)}1${']'.repeat(9)}`), '[[[[[[[[[…]]]]]]]]]'],
  ])('case %#', (value, text) => {
    expect(formatValue(value)).toBe(text);
    expect(textsOf([[value]])).toEqual([text]);
  });

  test('a large value stays short', () => {
    expect(formatValue(Array(100).fill(Array(100).fill(Array(100).fill(1)))).length).toBeLessThan(
      4000,
    );
  });

  test('not even a revoked proxy throws', () => {
    expect(textsOf([[revoked.proxy]])).toEqual(['[Unreadable]']);
  });
});

describe('columns', () => {
  test('ragged rows are filled, with nothing moved', () => {
    expect(textsOf([['a', 'b', 'c'], ['1'], ['1', '2', '3', '4']])).toEqual([
      'a|b|c|',
      '1|||',
      '1|2|3|4',
    ]);
  });

  test('records give the keys of all of them as the header', () => {
    expect(
      textsOf([
        { a: 1, constructor: 'x' },
        { b: 2, a: 3 },
      ]),
    ).toEqual(['a|constructor|b', '1|x|', '3||2']);
  });

  test('keys select and order, and a column without one is computed', () => {
    const columns = [
      { key: 'b' },
      { key: 'a', header: 'A' },
      { header: 'sum', format: (_, { a, b }) => a + b },
    ];
    expect(textsOf({ columns, rows: [{ a: 1, b: 2, c: 0 }] })).toEqual(['b|A|sum', '2|1|3']);
  });

  test('a header of keys orders the fields under it', () => {
    expect(textsOf({ header: ['b', 'a'], rows: [{ a: 1, b: 2 }] })).toEqual(['b|a', '2|1']);
    expect(textsOf({ header: ['X', 'a'], rows: [{ a: 1, b: 2 }] })).toEqual(['X|a', '1|2']);
  });

  test('numeric keys pick from arrays', () => {
    expect(textsOf({ columns: [{ key: 2 }, { key: 0 }], rows: [['a', 'b', 'c']] })).toEqual([
      'c|a',
    ]);
  });

  test('a header may be one row, several, or none', () => {
    expect(textsOf({ header: [['a'], row(['b'])], rows: [] })).toEqual(['a', 'b']);
    expect(textsOf({ header: false, rows: [{ a: 1 }] })).toEqual(['1']);
  });

  test('rows of strings are shared, not copied', () => {
    const rows = [['a', 'b']];
    const { body } = toModel(rows);
    expect(body.texts[0]).toBe(rows[0]);
    expect(body.details.size).toBe(0);
  });

  test('numeric columns may have gaps, and codes are not numbers', () => {
    const { body } = toModel([
      [1, '1,200.5', '00501', null],
      [null, '-3', '12', null],
    ]);
    expect([0, 1, 2, 3].map((at) => isNumericColumn(body, at))).toEqual([true, true, false, false]);
  });
});

describe('attributes', () => {
  test('a cell beats its row, then its column, then the table', () => {
    const table = toModel({
      align: 'right',
      style: { dim: true },
      columns: [{ align: 'center' }, { align: 'center', style: { color: 'red' } }],
      rows: [
        row([cell('a', { align: 'decimal' }), cell('b', { style: { bold: true } })], {
          align: 'left',
        }),
        ['c', 'd', 'e'],
      ],
    });
    const [first, second] = [0, 1].map((index) => cellsOf(table, table.body, index));
    expect([...first, ...second].map(({ align }) => align)).toEqual([
      'decimal',
      'left',
      'left',
      'center',
      'center',
      'right',
    ]);
    expect(first[1].style).toEqual({ dim: true, color: 'red', bold: true });
  });

  test('styles and links can depend on the value and the row', () => {
    const table = toModel({
      rows: [{ n: -1 }, { n: 1 }],
      columns: [
        {
          key: 'n',
          style: (n) => n < 0 && { color: 'red' },
          link: (n) => `https://example.com/${n}`,
        },
      ],
      rowStyle: (_, index) => index === 1 && { bold: true },
    });
    expect([0, 1].map((index) => cellsOf(table, table.body, index)[0])).toMatchObject([
      { style: { color: 'red' }, link: 'https://example.com/-1' },
      { style: { bold: true }, link: 'https://example.com/1' },
    ]);
  });
});

describe('spans', () => {
  test('later cells move past staggered spans', () => {
    const rows = [[cell('p', { rowSpan: 3 }), 'q', 'r'], [cell('s', { rowSpan: 2 }), 't'], ['u']];
    expect(textsOf(rows)).toEqual(['p|q|r', '|s|t', '||u']);
  });

  test('a span stops at the last row and at another span', () => {
    const table = toModel([
      ['a', cell('b', { rowSpan: 9 })],
      [cell('c', { colSpan: 2 }), 'd'],
    ]);
    expect(cellsOf(table, table.body, 0)[1].rowSpan).toBe(2);
    expect(cellsOf(table, table.body, 1)).toMatchObject([
      { text: 'c', colSpan: 1 },
      { text: 'd', column: 2 },
    ]);
  });

  test('in records, a span covers only empty fields', () => {
    const first = { a: cell('x', { rowSpan: 2 }), b: 1 };
    expect(textsOf([first, { b: 2 }])).toEqual(['a|b', 'x|1', '|2']);
    expect(() => toModel([first, { a: 'y' }])).toThrow(
      tableError('INVALID_INPUT', 'Row 2, column "a"'),
    );
  });
});

describe('totals', () => {
  const totalOf = (kind, values, column = {}) =>
    toModel({ rows: values.map((value) => [value]), columns: [column], footer: [total(kind)] })
      .footer.texts[0][0];

  test.each([
    ['sum', [0.1, 0.2], '0.3'],
    ['sum', [1e21, 1], '1000000000000000000001'],
    ['sum', ['1,200.10', null, '', 2n, 1e-7], '1202.1000001'],
    ['sum', [9007199254740993n, 1], '9007199254740994'],
    ['sum', [1, Infinity], 'Infinity'],
    ['sum', [], '0'],
    ['mean', [0.1, 0.2, null], '0.15'],
    ['mean', [], ''],
    ['min', ['10', '9.50'], '9.50'],
    ['max', [new Date(0), new Date(1)], '1970-01-01T00:00:00.001Z'],
    ['count', ['a', 0, null, ''], '2'],
  ])('%s, case %#', (kind, values, text) => {
    expect(totalOf(kind, values)).toBe(text);
  });

  test("take their column's format, except a count", () => {
    const format = numberFormat({ style: 'currency', currency: 'USD' });
    expect([totalOf('sum', [1000, 0.5], { format }), totalOf('count', [7], { format })]).toEqual([
      '$1,000.50',
      '1',
    ]);
  });

  test('are not computed again, nor given to a format that needs a row', () => {
    const columns = [
      { key: 'count', format: (count, { unit }) => `${count} ${unit}` },
      { header: 'amount', format: (_, { count, price }) => count * price },
    ];
    const rows = [
      { count: 2, price: 10, unit: 'kg' },
      { count: 3, price: 100, unit: 'kg' },
    ];
    const footer = [
      [total('sum'), total('sum')],
      [1, total('max', (most) => `€${most}`)],
    ];
    expect(textsOf({ columns, rows, footer }).slice(-2)).toEqual(['5|320', '1|€300']);
  });

  test("go by a cell's value, not by the text that it shows", () => {
    const rows = [[cell(0.5, { text: '½' })], [cell(null, { text: 'n/a' })], [2]];
    const table = {
      columns: [{ format: (value) => value.toFixed(1) }],
      rows,
      footer: [total('sum')],
    };
    expect(textsOf(table)).toEqual(['½', 'n/a', '2.0', '2.5']);
  });

  test('pass over a cell that spans columns, whatever the renderer can show', () => {
    const spanless = defineRenderer({
      name: 'spanless',
      render: ({ footer }) => footer.texts[0][0],
    });
    expect(
      spanless.render({
        rows: [[1, 2], [cell('sold out', { colSpan: 2 })]],
        footer: [total('sum')],
      }),
    ).toBe('1');
  });

  test('pass over a gap that a format fills', () => {
    expect(totalOf('sum', [1, null], { format: (value) => value ?? 'n/a' })).toBe('1');
  });

  test('may be given by key', () => {
    expect(
      textsOf({ rows: [{ a: 'x', b: 1 }, { b: 2 }], footer: { b: total('sum') } }).at(-1),
    ).toBe('|3');
    expect(() => toModel({ rows: [{ a: 1 }], footer: { c: 'lost' } })).toThrow(
      tableError('UNKNOWN_COLUMN', '"c"'),
    );
  });

  test('refuse text rather than pass it over', () => {
    expect(() => totalOf('sum', [1, 'n/a'])).toThrow(
      tableError('INVALID_INPUT', 'Row 2, column 1: "n/a"'),
    );
  });
});

test('formats use a fixed locale and zone unless told otherwise', () => {
  expect([1234.5, '1234.5', 'n/a', null].map(numberFormat({ locale: 'de-DE' }))).toEqual([
    '1.234,5',
    '1.234,5',
    'n/a',
    null,
  ]);
  expect(dateFormat({ dateStyle: 'medium' })(new Date(0))).toBe('Jan 1, 1970');
  expect(() => numberFormat({ style: 'currency' })).toThrow(
    tableError('INVALID_OPTION', 'numberFormat'),
  );
});

test.each([
  [() => toModel('a,b'), 'INVALID_INPUT', 'an array of rows'],
  [() => toModel({ rows: [{ a: 1 }, 5], columns: ['a'] }), 'INVALID_INPUT', 'Row 2 is 5'],
  [() => toModel([new Map([['a', 1]])]), 'INVALID_INPUT', 'Row 1'],
  [() => toModel({ rows: [], head: [] }), 'UNKNOWN_OPTION', '"head"'],
  [
    () => toModel({ rows: [], columns: [{}, { align: 'middle' }] }),
    'INVALID_OPTION',
    'Column 2: "align"',
  ],
  [() => toModel({ rows: [], columns: [{ width: 1e9 }] }), 'LIMIT_EXCEEDED', '"width"'],
  [
    () => toModel({ rows: [{ a: null }], columns: [{ format: (a) => a.b }] }),
    'CALLBACK_FAILED',
    'Row 1, column "a"',
  ],
  [() => toModel([Array(100_001).fill('')]), 'LIMIT_EXCEEDED', 'columns'],
  [() => cell('a', { colspan: 2 }), 'UNKNOWN_OPTION', 'colSpan'],
  [() => cell('a', { colSpan: 0 }), 'INVALID_OPTION', '"colSpan"'],
  [() => cell('a', { colSpan: 1e9 }), 'LIMIT_EXCEEDED', '1000'],
  [() => cell('a', { style: { colour: 'red' } }), 'INVALID_OPTION', '"style"'],
  [() => row([], { padding: [1] }), 'INVALID_OPTION', '"padding"'],
  [() => toModel([Promise.resolve()]), 'INVALID_INPUT', 'Row 1'],
  [() => toModel({ rows: [[1]], rowStyle: () => 'red' }), 'CALLBACK_FAILED', 'A style must be'],
  [() => numberFormat({ styl: 'percent' }), 'UNKNOWN_OPTION', '"styl"'],
  [() => total('avg'), 'INVALID_OPTION', 'mean'],
])('bad input %#', (call, code, message) => {
  expect(call).toThrow(tableError(code, message));
});
