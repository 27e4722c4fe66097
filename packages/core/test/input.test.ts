import { cell, row, TableError, toModel, total } from '@tablewright/core';
import { tiny } from '@tablewright/tiny';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { textOf } from '../../../test/streams.js';

function textsOf(input) {
  const { header, body, footer } = toModel(input);
  return [header, body, footer].flatMap(({ texts }) => texts.map((cells) => cells.join('|')));
}

const users = [
  { id: 1, name: 'Ada', address: { city: 'Bath' } },
  { id: 2, name: 'Bo', address: null },
];

describe('what console.table takes', () => {
  test.each([
    ['a list of strings', ['a', null, 3], ['a', '', '3']],
    ['a list of dates', [new Date(0)], ['1970-01-01T00:00:00.000Z']],
    ['a plain object', { host: 'a', port: 80, tls: { v: 1 } }, ['host|a', 'port|80', 'tls|{v: 1}']],
    ['an object that counts rows', { rows: 24, columns: 80 }, ['rows|24', 'columns|80']],
    ['an object of lists', { a: [1, 2], b: [3] }, ['a|1|2', 'b|3|']],
    [
      'an object of records',
      { oak: { 2020: 1 }, elm: { age: 2 } },
      ['key|2020|age', 'oak|1|', 'elm||2'],
    ],
    ['records that have a key of their own', { a: { key: 'x' } }, ['(key)|key', 'a|x']],
    ['an object of dates', { at: new Date(0) }, ['at|1970-01-01T00:00:00.000Z']],
    ['a Map', new Map([[1, 'a']]), ['1|a']],
    ['a Map of records', new Map([['a', { n: 1 }]]), ['key|n', 'a|1']],
    ['a Set', new Set(['a', 'b']), ['a', 'b']],
    ['a Set of records', new Set([{ n: 1 }]), ['n', '1']],
    ['an empty object', {}, []],
    ['records and null', [{ a: 1 }, null, undefined], ['a', '1', '', '']],
    [
      'records and values',
      [1, { a: 1, length: 2 }, 'xy'],
      ['a|length|Values', '||1', '1|2|', '||xy'],
    ],
    ['a value, and a field named Values', [{ Values: 1 }, 2], ['Values', '1', '2']],
    ['an object of records and null', { x: { a: 1 }, y: null }, ['key|a', 'x|1', 'y|']],
    ['an object of lists and null', { x: [1, 2], y: null }, ['x|1|2', 'y||']],
    ['errors', [new Error('a'), new RangeError('b')], ['Error: a', 'RangeError: b']],
    [
      'errors that have fields',
      [Object.assign(new Error('gone'), { code: 'ENOENT' })],
      ['code|Values', 'ENOENT|Error: gone'],
    ],
    ['URLs', [new URL('https://example.com/a')], ['https://example.com/a']],
    ['records and an error', [{ a: 1 }, new Error('b')], ['a|Values', '1|', '|Error: b']],
  ])('%s', async (_, input, expected) => {
    expect(textsOf(input)).toEqual(expected);
    expect(await textOf(tiny.stream(input))).toBe(tiny.render(input));
  });

  test.each([
    ['a promise', Promise.resolve([])],
    ['a table without its rows', { columns: ['a'] }],
    ['a table whose rows are missing', { title: 'a', rows: undefined }],
  ])('%s is no data', (_, input) => {
    expect(() => toModel(input)).toThrow(tableError('INVALID_INPUT', 'an array of rows'));
  });
});

test('in a stream, a late null is an empty row, and a late value has no column', async () => {
  const draw = (late) => textOf(tiny.stream([{ a: 1 }, late].values(), { sample: 1 }));
  expect((await draw(null)).split('\n').at(-2)).toMatch(/^\| +\|$/);
  await expect(draw(5)).rejects.toThrow(tableError('INVALID_INPUT', 'Row 2 is 5'));
});

describe('columns', () => {
  test('that are chosen read errors and URLs as records', () => {
    const rows = [new Error('boom'), new URL('https://example.com/a'), null];
    expect(textsOf({ rows, columns: ['message', 'host'] })).toEqual([
      'message|host',
      'boom|',
      '|example.com',
      '|',
    ]);
    expect(textsOf({ rows, columns: [{ value: (row) => row?.name }] })).toEqual(['Error', '', '']);
  });

  test('may be keys, and keys may be paths', () => {
    expect(textsOf({ rows: users, columns: ['name', 'address.city'] })).toEqual([
      'name|address.city',
      'Ada|Bath',
      'Bo|',
    ]);
    expect(textsOf({ rows: [['a', 'b']], columns: [1, 0] })).toEqual(['b|a']);
  });

  test('a field with a dot in its name comes before a path, which reaches nothing inherited from Object', () => {
    const rows = [{ 'a.b': 1, a: { b: 2 } }];
    expect(textsOf({ rows, header: false, columns: ['a.b', 'a.constructor'] })).toEqual(['1|']);
  });

  test('a key that the caller did not write is never a path', () => {
    expect(textsOf([{ 'a.length': 1, a: 'xx' }, { a: 'xyz' }])).toEqual([
      'a.length|a',
      '1|xx',
      '|xyz',
    ]);
  });

  test('a list of values may get a computed column', () => {
    const columns = [{}, { key: 'size', value: (text) => text.length }];
    expect(textsOf({ rows: ['ab'], columns })).toEqual(['|size', 'ab|2']);
    expect(textsOf({ rows: ['ab'], columns: { size: columns[1] } })).toEqual(['|size', 'ab|2']);
  });

  test('one is adjusted or added by its key, and the rest stay', () => {
    const columns = { name: { header: 'Who' }, twice: { value: ({ id }) => id * 2 } };
    expect(textsOf({ rows: [{ id: 1, name: 'Ada' }], columns })).toEqual([
      'id|Who|twice',
      '1|Ada|2',
    ]);
    expect(
      textsOf({ rows: [['a', 'b']], columns: { 1: { format: (text) => `<${text}>` } } }),
    ).toEqual(['a|<b>']);
  });

  test('a computed one is formatted and totalled', () => {
    const amount = {
      header: 'amount',
      value: ({ n, price }) => n * price,
      format: (sum) => `$${sum}`,
    };
    const rows = [{ n: 2, price: 3 }, row(['note']), { n: 1, price: 4 }];
    expect(textsOf({ rows, columns: ['n', amount], footer: ['', total('sum')] })).toEqual([
      'n|amount',
      '2|$6',
      'note|',
      '1|$4',
      '|$10',
    ]);
  });

  test('among arrays, a computed one stands between the others', () => {
    const columns = [{}, { value: ([a, b]) => a + b }];
    expect(textsOf({ rows: [[1, 2]], columns })).toEqual(['1|3|2']);
    expect(textsOf({ rows: [[1, 2]], columns: { sum: columns[1] } })).toEqual(['||sum', '1|2|3']);
  });

  test('a failing value names its row', () => {
    const columns = ['id', { value: ({ address }) => address.city }];
    expect(() => toModel({ rows: users, columns })).toThrow(tableError('CALLBACK_FAILED', 'Row 2'));
  });

  test('a key that no row has is an error under strict', () => {
    const draw = (key, strict) =>
      tiny.render({ rows: [...users, { empty: undefined }], columns: [key] }, { strict });
    expect(() => draw('nmae', true)).toThrow(tableError('UNKNOWN_COLUMN', '"nmae"'));
    expect(() => draw('address.town', true)).toThrow(tableError('UNKNOWN_COLUMN', 'address.town'));
    expect(draw('nmae', false)).toContain('nmae');
    expect(draw('address.city', true)).toContain('Bath');
    expect(draw('empty', true)).toContain('empty');
  });
});

test.each([
  [() => tiny.render({ rows: [], compact: true }), '"compact" belongs in the options'],
  [() => tiny.render([], { title: 'a' }), '"title" belongs beside "rows"'],
  [() => tiny.render([], { format: String }), '"format" belongs in one of the "columns"'],
  [() => tiny.render({ rows: [], columns: [{ colSpan: 2 }] }), '"colSpan" belongs in a cell()'],
  [() => cell('a', { ruleAfter: true }), '"ruleAfter" belongs in a row()'],
])('an option in the wrong place says where it belongs: %#', (action, message) => {
  expect(action).toThrow(tableError('UNKNOWN_OPTION', message));
});

test('an option that the renderer would ignore in a column too names one that takes it', () => {
  expect(() => tiny.render([], { maxWidth: 20 })).toThrow(
    tableError('UNKNOWN_OPTION', 'tiny: cannot fit or style a table with "maxWidth". Use grid.'),
  );
  expect(() => tiny.render([], { padding: 2 })).toThrow('"padding". Use grid.');
  expect(() => tiny.render([], { align: 'right' })).toThrow('"align" belongs beside "rows"');
});

test('the result of a query is pointed to its rows', () => {
  expect(() => tiny.render({ command: 'SELECT', rowCount: 1, rows: users })).toThrow(
    tableError('UNKNOWN_OPTION', 'or give only its .rows.'),
  );
});

test('an error shows controls as signs', () => {
  expect(() => tiny.render([], { 'a\x1b[2J\r\u202e': 1 })).toThrow('"a␛[2J␍\\u{202e}"');
  expect(new TableError('IO_FAILED', 'x\x07\x1b[31m').message).toBe('x␇␛[31m');
});
