import { checkRenderer } from '@tablewright/conformance';
import * as exported from '@tablewright/json';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hostileText } from '../../../test/arbitraries.js';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { controlsIn } from '../../../test/frames.js';
import { headedBy, hosts, modules, sales } from '../../../test/hierarchies.js';
import { picture } from '../../../test/picture.js';
import { cursor, textOf } from '../../../test/streams.js';
import { read } from './read.js';

const { cell, json, numberFormat, row, total } = exported;
const written = (value, column = {}, options = {}) =>
  json.render({ columns: [column], rows: [[value]] }, { lines: true, ...options }).slice(1, -2);
const namesUnder = (header) => Object.keys(JSON.parse(json.render({ header, rows: [[]] }))[0]);

test('exports', () => {
  expect(Object.keys(exported).sort()).toEqual(withHelpers('json'));
});

test.each([
  [{}, read],
  [{ lines: true }, read],
  [{}, undefined],
])('conforms with %j', async (options, read) => {
  expect((await checkRenderer(json, { read, options })).failures).toEqual([]);
});

test('writes a list of records, with a title, footer and caption as further ones', () => {
  const rows = [
    { zip: '00501', count: 5 },
    { zip: '10001', count: 7, open: true },
  ];
  expect(
    json.render({ title: 'Stock', rows, footer: ['Total', total('sum')], caption: 'May' }),
  ).toBe(picture`
    [
      {"title":"Stock"},
      {"zip":"00501","count":5,"open":null},
      {"zip":"10001","count":7,"open":true},
      {"zip":"Total","count":12,"open":null},
      {"caption":"May"}
    ]

  `);
});

test('rows without names are lists, and no rows are an empty list or no lines', () => {
  expect(json.render([['a', 1], ['b']], { lines: true })).toBe('["a",1]\n["b",null]\n');
  expect(json.render({ header: ['a'], rows: [] })).toBe('[]\n');
  expect(json.render([], { lines: true })).toBe('');
});

test.each([
  [
    ['a', 'a', 'a_2', 'a'],
    ['a', 'a_2_', 'a_2', 'a_4'],
  ],
  [
    ['', '__proto__', '\x1b[1mb\x1b[0m', 'b'],
    ['column_1', '__proto__', 'b', 'b_4'],
  ],
  [
    [
      [cell('Team', { rowSpan: 2 }), cell('Share', { colSpan: 2 }), ''],
      ['May', 'June', 'Note'],
    ],
    ['Team', 'Share May', 'Share June', 'Note'],
  ],
])('the header %j names the fields %j', (header, names) => {
  expect(namesUnder(header)).toEqual(names);
});

describe('values', () => {
  const cycle = { a: 1n };
  cycle.self = cycle;
  const failing = { toJSON: () => JSON.parse('?'), toString: () => 'odd' };

  test.each([
    [12345678901234567890n, '12345678901234567890'],
    ['3.10', '"3.10"'],
    [Number.NaN, '"NaN"'],
    [-Infinity, '"-Infinity"'],
    [new Date(0), '"1970-01-01T00:00:00.000Z"'],
    [new Date(Number.NaN), '"Invalid Date"'],
    [[1, undefined, new Set(['a'])], '[1,null,["a"]]'],
    [new Map([['a', 1]]), '{"a":1}'],
    [
      new Map([
        [1, 'a'],
        ['1', 'b'],
      ]),
      '[[1,"a"],["1","b"]]',
    ],
    [cycle, '{"a":1,"self":"[Circular]"}'],
    [new Error('no'), '"Error: no"'],
    [failing, '"odd"'],
    [{ rawJSON: '3.10', toString: () => '3.10' }, '3.10'],
    [{ rawJSON: '3.10' }, '{"rawJSON":"3.10"}'],
    ['\x1b[31ma\x1b[0m', '"a"'],
    ['\x07\x9b\u202e\ud800', '"\\u0007\\u009b\\u202e\\ud800"'],
  ])('case %# is written as JSON that keeps it', (value, expected) => {
    expect(written(value)).toBe(expected);
  });

  test.each([
    ['9007199254740993', '9007199254740993'],
    ['3.10', '3.10'],
    ['00501', '"00501"'],
    ['', 'null'],
    ['{\n  "a b": 1.0\n}', '{"a b": 1.0}'],
    ['[1],"admin":true', '"[1],\\"admin\\":true"'],
  ])('%j in a raw column is %s', (text, expected) => {
    expect(written(text, { raw: true })).toBe(expected);
  });

  test('a format applies only when asked, and nullText always', () => {
    const column = { format: numberFormat() };
    expect([written(1200, column), written(1200, column, { formatted: true })]).toEqual([
      '1200',
      '"1,200"',
    ]);
    expect(written(null, {}, { nullText: '-' })).toBe('"-"');
  });

  test.each([
    ['deep', 600, (inner) => [inner]],
    ['large', 40, (inner) => [inner, inner]],
  ])('one that is too %s is refused', (_, times, nest) => {
    const value = Array(times).fill().reduce(nest, 0);
    expect(() => written(value)).toThrow(tableError('LIMIT_EXCEEDED', 'nested'));
  });
});

test('a stream takes keys that come late', async () => {
  const rows = [{ a: 1 }, { a: 2, b: 3 }];
  expect(await textOf(json.stream(cursor(rows), { sample: 1, lines: true }))).toBe(
    '{"a":1}\n{"a":2,"b":3}\n',
  );
});

describe('properties', () => {
  test('a parser reads back any JSON data, under any names', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.constantFrom('a', 'a_2', '', 'column_1'), fc.jsonValue()), {
          minLength: 1,
        }),
        (fields) => {
          const [header, values] = [0, 1].map((at) => fields.map((field) => field[at]));
          const [record] = JSON.parse(json.render({ header, rows: [values] }));
          expect(JSON.stringify(Object.values(record))).toBe(JSON.stringify(values));
        },
      ),
    );
  });

  test('any text stays on its line, free of controls', () => {
    fc.assert(
      fc.property(hostileText, fc.boolean(), (text, raw) => {
        const output = json.render(
          { header: [text], columns: [{ raw }], rows: [[text]] },
          { lines: true },
        );
        expect(Object.keys(JSON.parse(output))).toHaveLength(1);
        expect([output.split('\n').length, controlsIn(output)]).toEqual([2, []]);
      }),
    );
  });
});

test('a text too long to escape is refused', () => {
  expect(() => json.render([['\\'.repeat(10_000_001)]])).toThrow(
    tableError('LIMIT_EXCEEDED', '10000000'),
  );
});

describe('groups, trees and nested tables', () => {
  test('groups', () => {
    expect(`\n${json.render(sales)}`).toMatchInlineSnapshot(`
      "
      [
        {"group":"North","item":"Tea","amount":2},
        {"group":"North","item":"Cup","amount":3},
        {"group":"North","item":"Subtotal","amount":5,"subtotal":true},
        {"group":"South","item":"Pot","amount":20},
        {"group":"South","item":"Subtotal","amount":20,"subtotal":true}
      ]
      "
    `);
  });

  test('a tree', () => {
    expect(`\n${json.render(modules)}`).toMatchInlineSnapshot(`
      "
      [
        {"name":"app","children":[{"name":"cli","children":[{"name":"args"}]},{"name":"log"}]}
      ]
      "
    `);
  });

  test('a nested table', () => {
    expect(`\n${json.render(hosts)}`).toMatchInlineSnapshot(`
      "
      [
        {"host":"edge","ports":[{"port":80,"use":"<http>"},{"port":22,"use":"ssh"}]}
      ]
      "
    `);
  });

  test('a group keeps its value', () => {
    const rows = [
      { year: 2024, n: 1 },
      { year: null, n: 2 },
    ];
    expect(json.render({ rows, groupBy: 'year' }, { lines: true })).toBe(
      '{"group":2024,"n":1}\n{"group":null,"n":2}\n',
    );
  });

  test("a group takes no column's name, and is kept without rows or names", () => {
    const rows = [row(['Empty'], { role: 'heading' }), row(['Full'], { role: 'heading' }), [1]];
    expect(json.render({ header: ['group'], rows }, { lines: true })).toBe(
      '{"group_":"Empty"}\n{"group_":"Full","group":1}\n',
    );
    expect(json.render(headedBy('x'), { lines: true })).toBe('["x","a"]\n');
  });
});

test('keepEscapes keeps escape sequences in names and strings at any depth', () => {
  const red = '\x1b[31mred\x1b[2J';
  const rows = [{ [red]: red, nested: [{ [red]: red }] }];
  const output = json.render(rows, { keepEscapes: true });
  expect(JSON.parse(output)).toEqual(rows);
  expect(output).not.toContain('\x1b');
});
