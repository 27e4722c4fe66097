import * as api from '@tablewright/object-introspection';
import { tiny } from '@tablewright/tiny';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { lineWidths } from '../../../test/frames.js';
import { picture } from '../../../test/picture.js';
import { camelCase, camelCaseKeys, testRecorded } from '../../../test/recorded.js';
import recorded from './recorded.json';

const { ObjectColumn, ObjectTable, objectIntrospection } = api;

function tableOf(objects, options) {
  const table = new ObjectTable(options);
  for (const object of objects) table.extractRow(object);
  return table;
}

testRecorded(
  recorded,
  ({ objects, name, options = {}, call = ['build_table_output'], ...changes }) => {
    const table = tableOf(objects, {
      name,
      style: changes.class && 'wiki',
      ...camelCaseKeys(options),
    });
    if (changes.delete_column) table.deleteColumn(changes.delete_column);
    if (changes.reorder_columns) table.reorderColumns(changes.reorder_columns);
    for (const [column, format] of Object.entries(changes.output_format ?? {}))
      table.getColumn(column).outputFormat = format;
    return table[camelCase(call[0])](...call.slice(1));
  },
);

class Shape {
  name = 'square';
  _cache = 1;
  get area() {
    throw new Error('unknown');
  }
  draw() {}
}

class Square extends Shape {
  side = 2;
  self = this;
  onClick = () => {};
  get perimeter() {
    return this.side * 4;
  }
}

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual(
    withHelpers('ObjectColumn', 'ObjectTable', 'objectIntrospection'),
  );
});

test('finds fields and getters in declaration order, and survives bad values', () => {
  const table = tableOf([new Square()]);
  expect([table.type, table.rowCount, table.hasColumns()]).toEqual(['Square', 1, 5]);
  expect(table.getColumnNames()).toEqual(['name', 'side', 'self', 'area', 'perimeter']);
  expect(table.getColumn('area').getRow(0)).toBe('[Error: unknown]');
  expect(table.getColumn('self').getRow(0)).toContain('self: [Circular]');
  expect(`${objectIntrospection.render([new Square()])}\n`).toBe(`${table}`);
});

test('reads Maps, and hands its model to another renderer', () => {
  const table = tableOf(
    [
      new Map([
        ['b', 1],
        [2, 'x'],
      ]),
    ],
    { name: 'Map' },
  );
  expect(tiny.render(table.toTable())).toBe(picture`
    Map······
    +---+---+
    | b | 2 |
    +---+---+
    | 1 | x |
    +---+---+
  `);
});

test('columns and their callbacks see the object itself', () => {
  const columns = [
    { key: '_cache' },
    { header: 'kind', format: (_, shape) => shape.constructor.name },
  ];
  expect(objectIntrospection.render({ columns, rows: [new Square()] })).toContain(
    ': 1      : Square :',
  );
  expect(
    objectIntrospection.render([
      new Map([
        ['z', 'a'],
        [2, 'b'],
        [1, 'c'],
      ]),
    ]),
  ).toContain(': a : b : c :');
});

test('a column can be added, with a format of its own', () => {
  const stars = new ObjectColumn('rank', (text, width) => text.padStart(width, '*')).addRow(1);
  const table = tableOf([{ a: 'x' }])
    .addColumn(stars)
    .addColumn('late');
  table.extractRow({ a: 'y', rank: 2, late: 3 });
  expect(table.buildRowOutput(0, 1)).toBe(
    `${picture`
    : x : ***1 :      :
    +===+======+======+
    : y : ***2 : 3    :
    +===+======+======+
  `}\n`,
  );
});

test('prints to an output', () => {
  const written = [];
  tableOf([{ a: 1 }]).printTable({ write: (text) => written.push(text) });
  expect(written).toEqual(['+===+\n: a :\n+===+\n: 1 :\n+===+\n']);
});

test.each([
  [
    (table) => table.extractRow(new Square()),
    'INVALID_INPUT',
    'type Square, but this table holds Object',
  ],
  [(table) => table.extractRow(5), 'INVALID_INPUT', 'not 5'],
  [(table) => table.extractColumns({ b: 1 }), 'INVALID_CALL', 'before any row'],
  [(table) => table.reorderColumns('a', 'b'), 'UNKNOWN_COLUMN', '"b"'],
  [(table) => table.addColumn('a'), 'INVALID_CALL', 'already'],
  [(table) => table.buildRowOutput(1), 'INVALID_CALL', 'no row 1'],
])('refusal %# changes nothing', (call, code, message) => {
  const table = tableOf([{ a: 1 }]);
  expect(() => call(table)).toThrow(tableError(code, message));
  expect(`${table}`).toBe(`${tableOf([{ a: 1 }])}`);
});

describe('faults of the original', () => {
  test('a null keeps its row', () => {
    expect(
      tableOf([{ a: null }, {}, { a: 'x' }])
        .getColumn('a')
        .getRows(),
    ).toEqual(['', '', 'x']);
  });

  test('no padding, a long name, wide characters and newlines keep the frame', () => {
    const table = tableOf([{ a: '漢\nx', b: [1, { c: 2 }] }], {
      padding: 0,
      name: 'A name that is much wider than the table',
    });
    expect(lineWidths(`${table}`.trimEnd())).toEqual([42]);
  });
});
