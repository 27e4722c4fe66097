import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { displayWidth } from '@tablewright/core';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../test/picture.js';
import { builtIn } from '../src/renderers.js';
import { failure, file, folder, prints, run } from './run.js';

const stock = 'item;zip;price\nhex bolt;00501;1.234,50\nnut;10115;0,2\n';
const textRenderers = Object.keys(builtIn).filter((name) => name !== 'xlsx');

test('draws with grid: numbers on the right, codes on the left, all as typed', async () => {
  expect(await run([], stock)).toEqual(
    prints(picture`
      ╭──────────┬───────┬──────────╮
      │ item     │ zip   │    price │
      ├──────────┼───────┼──────────┤
      │ hex bolt │ 00501 │ 1.234,50 │
      │ nut      │ 10115 │      0,2 │
      ╰──────────┴───────┴──────────╯
    `),
  );
});

test('takes a title, a border, a width and any option of the renderer', async () => {
  const args = ['--title', 'Stock', '--border', 'ascii', '--width', '28', '-O', 'row-rules'];
  expect(await run([...args, '-O', 'tooWide=squeeze'], stock)).toEqual(
    prints(picture`
      +--------------------------+
      |          Stock           |
      +-------+-------+----------+
      | item  | zip   |    price |
      +-------+-------+----------+
      | hex   | 00501 | 1.234,50 |
      | bolt  |       |          |
      +-------+-------+----------+
      | nut   | 10115 |      0,2 |
      +-------+-------+----------+
    `),
  );
});

test('--no-header makes the first line a row', async () => {
  expect(await run(['--no-header', '-r', 'yeti'], '1,a\n22,b\n')).toEqual(prints(' 1   a\n22   b'));
});

test.each(Object.keys(builtIn))('%s is listed under its own name', async (name) => {
  expect((await builtIn[name]()).name).toBe(name);
});

describe('the terminal', () => {
  const prose = `a\n${'word '.repeat(30)}\n`;
  const widthOf = ({ out }) => displayWidth(out.split('\n')[0]);

  test('is fitted, and a pipe is not', async () => {
    expect(widthOf(await run([], prose, { columns: 40 }))).toBeLessThanOrEqual(40);
    expect(widthOf(await run([], prose))).toBeGreaterThan(150);
  });

  test('does not set the width of a file format', async () => {
    expect(await run(['-r', 'html'], prose, { columns: 40 })).toEqual(
      await run(['-r', 'html'], prose),
    );
  });

  test.each([
    [[], 80, true],
    [[], undefined, false],
    [['--color'], undefined, true],
    [['--color', '-'], undefined, true],
    [['--color', 'never'], 80, false],
    [['--color=auto'], 80, true],
    [['--no-color'], 80, false],
  ])('with %j and width %s has colour: %s', async (args, columns, isBold) => {
    expect((await run(args, stock, { columns })).out.includes('\x1b[1m')).toBe(isBold);
  });

  test('gets no workbook', async () => {
    expect((await run(['-r', 'xlsx'], stock, { columns: 80 })).err).toContain(
      'Name one with --output',
    );
  });

  test.each(textRenderers)('cannot be driven by a file through %s', async (name) => {
    const hostile =
      'h\x1b[2J,b\n\x1b[31mred\x1b]8;;http://example.com\x07x\x1b]0;t\x07,\x9b2J\b\u202eend\n';
    for (const input of [hostile, JSON.stringify([{ 'h\x1b[2J': hostile }])]) {
      for (const mode of [[], ['--stream']]) {
        const { out } = await run(['-r', name, '--title', 't\x1b[2J', ...mode], input);
        expect(out).toMatch(/red.*end/s);
        expect(out).not.toMatch(/[\0-\x09\x0b-\x1f\x7f-\x9f\u202e]/);
      }
    }
  });

  test('cannot be driven through a message', async () => {
    expect(await failure(['-c', 'zzz'], '"a\x1b[2J\nb",c\n1,2\n', 2)).toContain('"a␛[2J␊b"');
  });
});

describe('a table too large to hold', () => {
  const body = Array.from({ length: 70_000 }, (_, at) => `${at},item,x\n`).join('');
  const input = `id,name,note\n${body}123456789,a|b much longer name,漢字漢字\x07\n0,"two\nlines",y,extra\n`;
  const path = file('large.csv', input);

  test.each(['grid', 'tiny', 'markdown'])('has exact widths in %s', async (name) => {
    const lines = (await run([path, '-r', name])).out.trimEnd().split('\n');
    const small = `id,name,note\n0,item,x\n${input.slice(input.indexOf('123456789'))}`;
    const expected = (await run(['-r', name], small)).out.trimEnd().split('\n');
    expect(lines).toHaveLength(expected.length + 69_999);
    expect([...lines.slice(0, 3), ...lines.slice(-2)]).toEqual([
      ...expected.slice(0, 3),
      ...expected.slice(-2),
    ]);
    expect(new Set(lines.map((line) => displayWidth(line))).size).toBe(1);
  });

  test.each([
    ['a longer word', ',', 'abcdefgh'],
    ['wide characters', ',', '漢字漢'],
    ['bars', ',', '|||'],
    ['quoted bars', '|', '"|||"'],
    ['a tab', ',', 'a\tb'],
    ['a quoted line break', ',', '"a\nb"'],
    ['an escape', ',', '\x1b[2J\0\0\0\0'],
  ])('notices %s among plain rows', async (_, delimiter, late) => {
    const plain = `item${delimiter}x\n`.repeat(55_000);
    const input = `${plain}${late}${delimiter}x\n${plain}`;
    const { out } = await run([
      file('late.csv', input),
      '-r',
      late.includes('\t') ? 'grid' : 'markdown',
    ]);
    const lines = new Set(out.trimEnd().split('\n'));
    const widths = new Set([...lines].map((line) => displayWidth(line)));
    expect(widths.size).toBe(1);
    expect([...widths][0]).toBeGreaterThan('| item | x   |'.length);
  });

  test('comes out the same from a pipe, by way of a temporary file', async () => {
    const long = `a,b\n${Array.from({ length: 150_000 }, (_, at) => `${at},é${'x'.repeat(40)}\n`).join('')}`;
    const bytes = Buffer.from(long);
    const chunks = Array.from({ length: Math.ceil(bytes.length / 50_001) }, (_, at) =>
      bytes.subarray(at * 50_001, (at + 1) * 50_001),
    );
    expect((await run(['-r', 'csv'], chunks)).out === long).toBe(true);
  });
});

describe('input that trickles in', () => {
  /** Sends `rest` only once `awaited` has been printed. */
  function trickle(args, first, awaited, rest, columns) {
    let release = () => {};
    const released = new Promise((resolve) => {
      release = resolve;
    });
    async function* input() {
      yield first;
      await released;
      yield rest;
    }
    return run(args, input(), { columns, onWrite: (out) => awaited.test(out) && release() });
  }

  test('is shown on a terminal before it ends', async () => {
    const { out } = await trickle(['--no-color'], 'a,b\nfirst,1\n', /first.*\n/, 'last,2\n', 80);
    expect(out).toMatch(/^╭.*\n│ a .*\n├.*\n│ first .*\n│ last .*\n╰.*\n$/);
  });

  test('loses no late column under --stream', async () => {
    const { out, err } = await trickle(
      ['--stream', '-r', 'csv'],
      '{"a":1}\n{"a":2}\n',
      /2/,
      '{"a":3,"b":4}\n',
    );
    expect(out).toBe('a\n1\n2\n3; b: 4\n');
    expect(err).toContain('extra values are in the last column');
  });

  test('is otherwise awaited, whatever its chunks', async () => {
    expect(await run(['-r', 'csv'], [...'a,b\n1,'])).toEqual(prints('a,b\n1,'));
  });
});

describe('--output', () => {
  async function saved(name, input, ...args) {
    expect(await run(['-o', join(folder, name), ...args], input, { columns: 10 })).toEqual({
      status: 0,
      out: '',
      err: '',
    });
    return readFileSync(join(folder, name), 'utf8');
  }

  test.each([
    ['t.csv', /^item,zip,price\nhex bolt,00501,"1.234,50"\n/],
    ['t.TSV', /^item\tzip\tprice\n/],
    ['t.md', /^\| item +\| zip +\| +price \|\n\| -+ \| -+ \| -+: \|/],
    ['t.html', /^<!doctype html>.*<td>hex bolt<\/td>/is],
    ['t.txt', /^╭.*\n│ item .*\n├.*\n│ hex bolt │/],
  ])('writes %s by its ending', async (name, pattern) => {
    expect(await saved(name, stock)).toMatch(pattern);
  });

  test('follows --renderer rather than the ending', async () => {
    expect(await saved('t.dat', 'a\n1\n', '-r', 'tiny')).toMatch(/^\+---\+\n/);
    expect(await failure(['-o', join(folder, 't.pdf')], stock, 2)).toContain(
      'No format has the ending .pdf',
    );
  });

  test('keeps the control characters of data', async () => {
    expect(await saved('nul.json', 'a,b\nx\0,y\n')).toContain('"x\\u0000"');
    expect(await saved('nul.csv', 'a,b\nx\0,y\b\n')).toBe('a,b\nx\0,y\b\n');
    expect(await saved('nul.tsv', 'a,b\nx\0,y\b\n')).toBe('a\tb\nx\0\ty\b\n');
  });

  test('may replace its own input, and leaves it alone on failure', async () => {
    const path = file('own.csv', 'a\n2\n1\n');
    expect(await saved('own.csv', '', path, '--sort', 'a')).toBe('a\n1\n2\n');
    const before = readdirSync(folder);
    await failure(['-o', path, '--stream'], ['a\n', '3\n'.repeat(200_000), '"4\n']);
    expect(readFileSync(path, 'utf8')).toBe('a\n1\n2\n');
    expect(readdirSync(folder)).toEqual(before);
  });

  test('writes a workbook with real values wherever they lose nothing', async () => {
    const path = join(folder, 't.xlsx');
    const { err } = await run(
      ['-o', path],
      `zip;id;price;share;day;either;zoned;ok;note
00501;1234567890123456789;1.234,50;12,5%;31.01.2024;01/02/2024;2024-01-01T10:00+02:00;true;=1+1
10115;7;n/a;7%;01.02.2024 13:30;03/04/2024;;FALSE;`,
    );
    const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets;
    expect([2, 3].map((row) => Array.from(sheet.getRow(row).values).slice(1))).toEqual([
      [
        '00501',
        '1234567890123456789',
        1234.5,
        0.125,
        new Date('2024-01-31Z'),
        '01/02/2024',
        '2024-01-01T10:00+02:00',
        true,
        '=1+1',
      ],
      ['10115', 7, 'n/a', 0.07, new Date('2024-02-01T13:30Z'), '03/04/2024', undefined, false],
    ]);
    expect(['C2', 'D2'].map((cell) => sheet.getCell(cell).numFmt)).toEqual(['#,##0.00', '0.0%']);
    expect(err).toMatch(/^.*Column "either".*kept as text.*--date-order.*\n$/);
  });
});

test('CSV output says once that it has guarded values, and is silent if it has not', async () => {
  expect(await run(['-r', 'csv'], 'a,b\n=1+1,sort -t;-k1\n@x,2\n')).toEqual({
    status: 0,
    out: "a,b\n'=1+1,sort -t;-k1\n'@x,2\n",
    err: expect.stringMatching(/^tablewright: Added ' to "=1\+1".*-O formulaGuard=false.*\n$/),
  });
  expect(await run(['-r', 'csv'], 'a,b\n-5,sort -t;-k1\n')).toEqual(prints('a,b\n-5,sort -t;-k1'));
  expect((await run(['-r', 'csv', '-O', 'formulaGuard=false'], 'a,b\n=1,2\n')).err).toBe('');
});
