import { describe, expect, test } from 'vitest';
import { failure, file, read, run } from './run.js';

const records = [
  { name: 'Zoë', count: 5 },
  { name: 'Ann', count: 12 },
];
const table = [
  ['name', 'count'],
  ['Zoë', '5'],
  ['Ann', '12'],
];
const lines = records.map((record) => `${JSON.stringify(record)}\n`).join('');

test.each(
  Object.entries({
    'a list': JSON.stringify(records),
    'an indented list': JSON.stringify(records, null, 2),
    'JSON Lines': lines,
    'JSON Lines with gaps and Windows line ends': `\ufeff${lines.replaceAll('\n', '\r\n \r\n')}`,
    'indented records, as jq prints them': records
      .map((record) => JSON.stringify(record, null, 2))
      .join('\n'),
    'a list for each page': records.map((record) => JSON.stringify([record])).join(''),
    'a wrapping object': JSON.stringify({ data: { items: records } }),
    'a list of lists': JSON.stringify([
      ['name', 'count'],
      ['Zoë', 5],
      ['Ann', 12],
    ]),
    'lines of lists': '["name","count"]\n["Zoë",5]\n["Ann",12]\n',
    'escaped letters': lines.replace('ë', '\\u00eb'),
    'a code fence': `\`\`\`json\n${lines}\`\`\``,
  }),
)('reads the same table from %s', async (_, input) => {
  expect(await read(input)).toEqual({ table, err: '' });
});

test.each([
  [
    'numbers as typed',
    '[{"a":9007199254740993,"b":1.10,"c":4E21,"d":-0}]',
    'a,b,c,d\n9007199254740993,1.10,4E21,-0',
  ],
  ['keys in their order', '[{"name":"x","2024":1,"2023":2}]', 'name,2024,2023\nx,1,2'],
  ['differing keys', '{"a":1}\n{"b":2,"a":3}\n{"c":null}', 'a,b,c\n1,,\n3,2,\n,,'],
  ['a repeated key', '[{"a":1,"a":2},{"a":3}]', 'a,a\n1,2\n3,'],
  [
    'keys that objects inherit',
    '[{"__proto__":1,"constructor":2},{}]',
    '__proto__,constructor\n1,2\n,',
  ],
  ['nested values', '[{"a": {"b": [1.50]}, "c": []}]', 'a,c\n"{""b"":[1.50]}",[]'],
  ['one record', '{"a":1,"b":[2]}', 'a,b\n1,[2]'],
  ['plain values', '[1, "two", true]', 'value\n1\ntwo\ntrue'],
  ['lists without a header', '[[1,2],[3]]', '1,2\n3,'],
  ["Python's NaN", '[{"a":NaN,"b":-Infinity}]', 'a,b\nNaN,-Infinity'],
])('keeps %s', async (_, input, csv) => {
  expect(await run(['-r', 'csv'], input)).toEqual({ status: 0, out: `${csv}\n`, err: '' });
});

test.each(['[]', '{"data":[]}', '{}'])('%s is an empty table', async (input) => {
  expect(await run(['--sort', 'a'], input)).toEqual({ status: 0, out: '', err: '' });
});

test('--flatten gives nested fields their own columns', async () => {
  const { table } = await read('[{"id":1,"user":{"name":"a","tags":[1]}}]', '--flatten');
  expect(table).toEqual([
    ['id', 'user.name', 'user.tags'],
    ['1', 'a', '[1]'],
  ]);
});

test('a key that first appears in the last record can be selected', async () => {
  const input = `${'{"a":1}\n'.repeat(60_000)}{"late":2}\n`;
  const path = file('late.jsonl', input);
  expect((await read('', path, '--where', 'late=2')).table).toEqual([
    ['a', 'late'],
    ['', '2'],
  ]);
});

describe('a wrapping object', () => {
  test('says what it leaves out', async () => {
    const input = JSON.stringify({ total: 2, errors: [], data: records });
    expect(await read(input)).toEqual({
      table,
      err: expect.stringContaining('records under "data", and left out "total", "errors"'),
    });
    expect((await read(input, '--from', 'jsonl')).table[0]).toEqual(['total', 'errors', 'data']);
  });

  test('with several lists needs --key', async () => {
    const input = JSON.stringify({ old: [{ a: 1 }], now: { all: records } });
    expect(await failure([], input)).toContain('"old", "now.all". Choose one with --key');
    expect(await read(input, '--key', 'now.all')).toEqual({ table, err: '' });
    expect(await failure(['--key', 'new'], input, 2)).toContain('no list under "new"');
    expect(await failure(['--key', 'data'], lines, 2)).toContain('Leave out --key');
  });
});

test.each([
  ['[{"a":1},\n{"a":2},\n]', 'line 2: broken JSON at column 8: a comma follows the last item'],
  ['// people\n[{"a":1}]', 'line 1: broken JSON at column 1: JSON has no comments'],
  ['{"a":1}\n{"a":2 "b":3}\n', 'line 2: broken JSON at column 8: expected "," or "}"'],
  ["[{'a':1}]", 'column 3: expected a key in double quotes'],
  ['{a: 1}', 'column 2: expected a key in double quotes, not "a"'],
  ['[{"a":007}]', 'expected a value, not "007"'],
  ['[{"a":"C:\\dir"}]', 'unknown escape'],
  ['[{"a":"x\n"}]', 'a string holds a line end'],
  ['[{"a":1},\n{"a":\n', 'line 2: broken JSON at column 6: the text ends in the middle'],
  ['[{"a":1}', 'the text ends in the middle'],
])('broken JSON is named with its place: %j', async (input, message) => {
  expect(await failure([], input)).toContain(message);
});

test('a .json file that holds something else is broken JSON', async () => {
  expect(await failure([file('page.json', 'Not found\n')])).toContain(
    'expected a value, not "Not"',
  );
});

test.each([[[]], [['--stream']], [['--sort', 'n']]])(
  'escape sequences go from JSON to JSON unchanged, with %j',
  async (args) => {
    const red = '\x1b[31mred\x1b[0m\x1b[2J\x07';
    const records = [{ n: 1, [red]: red, nested: { red } }];
    const { out } = await run(['-r', 'json', ...args], JSON.stringify(records));
    expect(JSON.parse(out)).toEqual(records);
  },
);
