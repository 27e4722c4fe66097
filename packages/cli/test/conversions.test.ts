import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failure, file, folder, read, run } from './run.js';

afterEach(() => vi.unstubAllEnvs());

async function saved(name, input, ...args) {
  const path = join(folder, name);
  expect(await run([`-o=${path}`, ...args], input)).toEqual({ status: 0, out: '', err: '' });
  return readFileSync(path);
}

describe('JSON output', () => {
  test('has numbers with the digits that were typed, and codes as text', async () => {
    const input =
      'zip,id,price,price,ok,cost\n00501,9007199254740993,3.10,"-1,200.5",TRUE,$5\n90210,1,n/a,,false,$6\n';
    expect(`\n${await saved('out.json', input)}`).toBe(`
[
  {"zip":"00501","id":9007199254740993,"price":3.10,"price_4":-1200.5,"ok":true,"cost":"$5"},
  {"zip":"90210","id":1,"price":"n/a","price_4":null,"ok":false,"cost":"$6"}
]
`);
  });

  test('keeps the types of JSON input', async () => {
    const line = '{"a":"1","b":1.50,"c":{"d":[1E3]},"e":"","f":null,"g":"true","h":4e21,"i":-0}\n';
    expect(String(await saved('out.jsonl', line.repeat(100)))).toBe(line.repeat(100));
  });

  test('gains a late field under --stream', async () => {
    const { out } = await run(
      ['--stream', '-r', 'jsonl'],
      `${'{"a":1}\n'.repeat(10_000)}{"a":2,"b":3}\n`,
    );
    expect(out.split('\n').at(-2)).toBe('{"a":2,"b":3}');
  });
});

test('a workbook that the command wrote reads back the same', async () => {
  const input = 'zip,day,price\n00501,2024-01-31,0.1\n90210,2024-02-29,1234567.891\n';
  const { table, err } = await read(await saved('out.xlsx', input, '--title', 'Prices'));
  expect(table).toEqual((await read(input)).table);
  expect(err).toContain('left out 1 row of notes above it ("Prices")');
});

test('files, gzipped or not, and standard input are queried as one table', async () => {
  const paths = [
    file('a.csv', 'n,name\n3,c\n'),
    '-',
    file('b.json.gz', gzipSync('[{"name":"a","n":1}]')),
  ];
  expect(await run(['-r', 'csv', '--sort', 'n', ...paths], 'name;n\nb;2\n')).toEqual({
    status: 0,
    out: 'n,name\n1,a\n2,b\n3,c\n',
    err: '',
  });
});

test.each([
  ['t', 'a\tb\n1\t2\n'],
  ['t', 'atb\n1t2\n'],
  ['\\x1f', 'a\x1fb\n1\x1f2\n'],
  ['||', 'a||b\n1||2\n'],
  ['=', 'a=b\n1=2\n'],
])('-d%s is understood', async (delimiter, input) => {
  expect(await read(input, `-d${delimiter}`)).toEqual(await read('a,b\n1,2\n'));
});

test('messages name flags', async () => {
  expect(await failure([], 'a,b\n1,"the "Oak" inn"\n')).toMatch(/--escape none.* --no-quotes/);
  expect((await read('a,b\n1,2\n# x,y\n')).err).toContain("use --comment '#'.");
});

test("a page's tab has the title, or else the name of the file", async () => {
  expect(String(await saved('wide.html', 'a\n1\n'))).toContain('<title>wide.html</title>');
  expect(String(await saved('wide.html', 'a\n1\n', '--title', 'T'))).toContain('<title>T</title>');
});

test("controls in a file's name are shown as signs", async () => {
  expect(await failure(['no\x1b[2J\u202e.csv'])).toMatch(/^Cannot read no␛\[2J[^\u202e]+\.csv/);
  expect((await run([file('a\x1b[2J.csv', '')])).err).toContain('a␛[2J.csv is empty');
});

test('colours are stepped down to what the terminal shows', async () => {
  const themed = async () =>
    (await run(['-O', 'theme={"header":{"color":"#ff8800"}}'], 'a\n1\n', { columns: 80 })).out;
  vi.stubEnv('COLORTERM', 'truecolor');
  expect(await themed()).toMatch(/[34]8;[25];/);
  vi.stubEnv('TERM', 'linux');
  expect(await themed()).not.toMatch(/[34]8;[25];/);
});

test('TABLEWRIGHT_DEBUG adds a stack trace, with controls as signs', async () => {
  vi.stubEnv('TABLEWRIGHT_DEBUG', '1');
  const { err } = await run(['no\x1b[2J\r\x9b.csv']).finally(vi.unstubAllEnvs);
  expect(err).toMatch(/\nTableError.*no␛\[2J.*\n +at /s);
  expect(err).not.toMatch(/[\x1b\r\x9b]/);
});

test('compare gives JSON its numbers as numbers, as a conversion does', async () => {
  const input = 'zip,price,ok\n00501,3.10,true\n10115,7,false\n';
  const converted = (await run(['-r', 'json'], input)).out;
  expect(converted).toContain('{"zip":"00501","price":3.10,"ok":true}');
  expect((await run(['compare'], input)).out).toContain(converted);
});
