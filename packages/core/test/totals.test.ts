import { cell, row, toModel, total } from '@tablewright/core';
import { csv } from '@tablewright/csv';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { textOf } from '../../../test/streams.js';

function linesOf(table) {
  const { body, footer } = toModel(table);
  return [...body.texts, ...footer.texts].map((texts) => texts.join('|'));
}
const fail = () => {
  throw new Error('no');
};

describe('a function', () => {
  const costs = [
    { team: 'a', hours: 1, rate: 10 },
    { team: 'b', hours: 2, rate: 20 },
    { team: 'a', hours: 3, rate: 30 },
  ];

  test('in total() is called once, with the rows that it covers as they were given', () => {
    const calls = [];
    const seen = total((rows) => calls.push(rows) && rows.length);
    const rows = [costs[0], row(costs[1], { height: 2 }), costs[2]];
    const table = { rows, groupBy: 'team', groupFooter: [seen], footer: ['', seen] };
    expect(linesOf(table)).toEqual(['a|', '1|10', '3|30', '2|', 'b|', '2|20', '1|', '|3']);
    expect(calls).toEqual([[costs[0], costs[2]], [costs[1]], [costs[0], costs[2], costs[1]]]);
    expect(calls[2][2]).toBe(costs[1]);
  });

  test("has its result formatted by the column, or by the total's own format", () => {
    const columns = ['hours', 'rate'].map((key) => ({ key, format: (value) => `<${value}>` }));
    const footer = [total(() => 1), total(() => 2, { format: (value) => `(${value})` })];
    expect(linesOf({ rows: [], columns, footer })).toEqual(['<1>|(2)']);
  });

  test("as groupFooter gets each group's rows and heading, and may give nothing", () => {
    const groupFooter = (rows, name) => rows.length > 1 && [`${rows.length} in ${name}`];
    expect(linesOf({ rows: costs, columns: ['hours'], groupBy: 'team', groupFooter })).toEqual([
      'a',
      '1',
      '3',
      '2 in a',
      'b',
      '2',
    ]);
  });

  test.each([
    [{ footer: ['', '', total(fail)] }, `The footer's row 1, column "rate"`],
    [{ groupBy: 'team', groupFooter: ['', total(fail)] }, 'Row 4, column "rate"'],
    [{ groupBy: 'team', groupFooter: fail }, '"groupFooter" of "a"'],
    [{ columns: ['team', { value: fail }] }, 'Row 1, column 2'],
  ])('that throws is named with its place: %#', (settings, place) => {
    expect(() => toModel({ rows: costs, ...settings })).toThrow(
      tableError('CALLBACK_FAILED', place),
    );
  });

  test('that stands bare in a footer is an error', () => {
    expect(() => toModel({ rows: costs, footer: [() => 1] })).toThrow(
      tableError('INVALID_INPUT', 'Put it in total()'),
    );
  });

  test('sees all the rows of a stream, up to the limit on cells', async () => {
    function* rows(count, width) {
      for (let at = 0; at < count; at++) yield Array(width).fill('a');
    }
    const footer = [total((all) => all.length)];
    expect(await textOf(csv.stream({ rows: rows(700, 1), footer }))).toMatch(/\na\n700\n$/);
    const drain = async () => {
      for await (const _ of csv.stream({ rows: rows(Infinity, 5_000), footer }));
    };
    await expect(drain()).rejects.toThrow(tableError('LIMIT_EXCEEDED', 'holds every row'));
  });
});

test('a tree is totalled whole, by its leaves or by its roots', () => {
  const rows = [{ size: 7, kids: [{ size: 3, kids: [{ size: 1 }] }, { size: 4 }] }, { size: 10 }];
  const footer = ['all', 'leaves', 'roots'].flatMap((of) => [
    [total('sum', { of })],
    [total((some) => some.length, { of })],
  ]);
  expect(linesOf({ rows, children: 'kids', footer }).slice(5)).toEqual([
    ...['25', '5'],
    ...['15', '3'],
    ...['17', '2'],
  ]);
  expect(() => total('sum', { of: 'leafs' })).toThrow(tableError('INVALID_OPTION', '"leaves"'));
});

test('what is computed is shown to 15 digits, and data as it is given', () => {
  const table = {
    rows: [{ count: 3, price: 1.1, given: 0.1 + 0.2 }],
    columns: ['given', { value: ({ count, price }) => count * price }],
    footer: [total(() => 0.7 + 0.1), total('sum')],
  };
  expect(linesOf(table)).toEqual(['0.30000000000000004|3.3', '0.8|3.3']);
});

test("a computed column's index counts the data, in the order shown and through a stream", async () => {
  const columns = [{ value: (_, index) => index + 1 }, { key: 0 }];
  expect(linesOf({ rows: [['a'], ['b'], ['a']], columns, groupBy: 0 })).toEqual([
    ...['a|', '1|a', '2|a'],
    ...['b|', '3|b'],
  ]);
  const rows = Array(500).fill(['x']).values();
  expect(await textOf(csv.stream({ rows, columns }))).toMatch(/\n499,x\n500,x\n$/);
});

describe('a total straight after a subtotal', () => {
  const countries = [
    ['a', 3],
    ['FR', total('sum')],
    ['b', 4],
    ['DE', total('sum')],
  ];

  test('that would repeat it is an error', () => {
    expect(() => toModel([...countries, ['EU', total('sum')]])).toThrow(
      tableError('INVALID_INPUT', 'groupBy'),
    );
  });

  test('of another kind covers the same rows', () => {
    expect(linesOf([...countries, ['rows', total('count')]]).at(-1)).toBe('rows|1');
  });
});

test("a column's style function styles its totals, but not a count", () => {
  const { footer } = toModel({
    rows: [[-1], [cell(-2)]],
    columns: [{ style: (value) => ({ color: value < 0 ? 'red' : 'green' }) }],
    footer: [[total('sum')], [total('count')]],
  });
  expect([0, 1].map((at) => footer.details.get(at)?.cells[0]?.style)).toEqual([
    { color: 'red' },
    undefined,
  ]);
});
