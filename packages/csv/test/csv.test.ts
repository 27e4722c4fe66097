import { checkRenderer } from '@tablewright/conformance';
import { showControls } from '@tablewright/core';
import * as exported from '@tablewright/csv';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hostileText, styledText } from '../../../test/arbitraries.js';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { headedBy, hosts, modules, sales } from '../../../test/hierarchies.js';
import { picture } from '../../../test/picture.js';
import { cursor, textOf } from '../../../test/streams.js';

const { cell, csv } = exported;
const field = (value, options) => csv.render([[value, 'z']], options).slice(0, -3);

test('exports', () => {
  expect(Object.keys(exported).sort()).toEqual(withHelpers('csv'));
});

test.each([{}, { delimiter: '\t', lineEnd: '\r\n', bom: true }])(
  'conforms with %j',
  async (options) => {
    const read = (output) =>
      parse(output, { delimiter: options.delimiter, bom: true }).map((record) =>
        record.map((text) => ({ text, formula: text.startsWith('=') })),
      );
    expect((await checkRenderer(csv, { read, options })).failures).toEqual([]);
  },
);

test('quotes only the fields that need it', () => {
  const rows = [
    { name: 'Smith, J', note: 'a "b"', count: 5 },
    { name: ' Ng ', note: 'two\nlines', count: null },
  ];
  expect(csv.render(rows)).toBe(picture`
    name,note,count
    "Smith, J","a ""b""",5
     Ng ,"two
    lines",

  `);
});

test('a title, a caption and spans become full records', () => {
  const table = {
    title: 'Stock, May',
    header: ['Name', 'Count'],
    rows: [[cell('none', { colSpan: 2 })]],
    footer: ['Total', 0],
    caption: 'Draft',
  };
  expect(csv.render(table)).toBe(picture`
    "Stock, May",
    Name,Count
    none,
    Total,0
    Draft,

  `);
  expect(csv.render({ title: 'Alone', rows: [] })).toBe('Alone\n');
});

test('no rows give no text, and a lone empty field is not a blank line', () => {
  expect(csv.render([])).toBe('');
  expect(csv.render([['a'], [''], [null], []])).toBe('a\n""\n""\n""\n');
});

test.each([
  [{ delimiter: ';' }, ['a,b', 'c;d'], 'a,b;"c;d"\n'],
  [{ delimiter: '||' }, ['a|', '|b', 'c|d'], '"a|"|||b||c|d\n'],
  [{ lineEnd: '\r\n' }, ['a\nb', 'c'], '"a\nb",c\r\n'],
  [{ bom: true }, ['a'], '\ufeffa\n'],
  [{}, ['\ufeffa'], '"\ufeffa"\n'],
  [{ quote: "'" }, ["it's", '"b"', '=1'], `'it''s',"b",'''=1'\n`],
  [{ alwaysQuote: true }, ['a', 1, ''], '"a","1",""\n'],
  [{ nullText: 'NULL' }, [null, ''], 'NULL,\n'],
])('%j writes %j', (options, row, expected) => {
  expect(csv.render([row], options)).toBe(expected);
});

test.each([
  [{ delimiter: '' }, '"delimiter"'],
  [{ delimiter: '\n' }, '"delimiter"'],
  [{ delimiter: '"' }, 'quote character'],
  [{ quote: '' }, '"quote"'],
  [{ lineEnd: ';' }, '"lineEnd"'],
])('refuses %j', (options, message) => {
  expect(() => csv.render([['a']], options)).toThrow(tableError('INVALID_OPTION', message));
});

describe('the formula guard', () => {
  test.each([
    '=2+3',
    '-4+5',
    '+A1',
    '@SUM(A1)',
    '\ta',
    ' =1',
    '＝1',
    '-CHF5',
    '-A$5',
    '-5+A1',
    '-5 kg|a!b',
    '-SUM (5)',
    `=${'1+'.repeat(20)}1`,
  ])('guards %j', (text) => {
    expect(field(text)).toBe(`'${text}`);
    expect(field(text, { formulaGuard: false })).toBe(text);
  });

  test.each([
    '-4.5',
    -4.5,
    -1e21,
    -Infinity,
    -5n,
    '+44 20 7946',
    '-$4.50',
    '-3%',
    '-',
    'a=b',
    '-CHF 5.00',
    '-5 kg',
    '-5 km/h',
    '-4°C',
    '+1.2K',
    '-US$5.00',
    '-inf',
    'a;-5;b',
    'a; b',
    'sort -t;-k1',
    'sort -t;-k1 | uniq',
    'a;-b',
    'ann;@bob;@cy',
    'a\t+b-c',
    'x;-5 (or so)',
    'a;-b;f(x)',
    'a;- stop!',
  ])('leaves %s alone', (value) => {
    expect(field(value)).toBe(String(value));
  });

  test.each(['en-US', 'de-CH', 'fr-FR', 'pt-BR', 'da-DK', 'ja-JP', 'pl-PL', 'en-IN'])(
    'leaves amounts alone as %s writes them',
    (locale) => {
      const styles = [
        ...['CHF', 'USD', 'JPY', 'DKK'].map((currency) => ({ style: 'currency', currency })),
        { style: 'unit', unit: 'kilometer-per-hour' },
        { style: 'percent' },
        { notation: 'compact' },
      ];
      const row = styles.map((style) => new Intl.NumberFormat(locale, style).format(-12345.5));
      expect(parse(csv.render([row]))).toEqual([row]);
    },
  );

  test.each([
    ['a;=1+1;', {}, "a;'=1+1;"],
    ['a; @SUM(A1)', {}, "a; '@SUM(A1)"],
    ['a;=SUM(1)', {}, "a;'=SUM(1)"],
    ['a;-1+LOG10 (1)', {}, "a;'-1+LOG10 (1)"],
    ['a;+cmd|x! A0', {}, "a;'+cmd|x! A0"],
    ['a;-[book]Sheet!A1', {}, "a;'-[book]Sheet!A1"],
    ['a;-1\t+SUM(1)', {}, "a;'-1\t'+SUM(1)"],
    ['a;"-1;"&SUM(1)', { quote: '~' }, `a;"'-1;"&SUM(1)`],
    ['\0=1', { keepControls: true }, "'\0=1"],
    ['a;\0-SUM\0(1)', { keepControls: true }, "a;\0'-SUM\0(1)"],
    ['\t=1', {}, "'\t'=1"],
    ['\ra', {}, `"'\ra"`],
    ['a\n=1+1;', {}, `"a\n'=1+1;"`],
    ['a;"=1"', {}, `"a;""'=1"""`],
    ['a,=1', {}, '"a,=1"'],
    ['a,=1', { delimiter: ';' }, "a,'=1"],
    ['"=1"', { quote: '~' }, `'"=1"`],
    ['Buy:\n- milk\n- eggs', {}, '"Buy:\n- milk\n- eggs"'],
    ['\0=1', {}, '␀=1'],
  ])('where another separator would begin a cell: %j with %j', (text, options, written) => {
    expect(field(text, options)).toBe(written);
  });

  test.each([...' ;"-1'])('a long run of %j does not stall it', (character) => {
    expect(field(`-${character.repeat(200_000)}(`).length).toBeGreaterThan(200_000);
  });

  test.each([';-', '\t-a', '(', ' (', '1(', '|', '\0'])(
    'nor does one of %j after a separator',
    (piece) => {
      const text = `a;-${piece.repeat(200_000)}`;
      expect(field(text, { keepControls: true })).toContain(piece.repeat(9));
    },
  );

  test('tells of each text that it changes', () => {
    const guarded = [];
    csv.render([['=1', '-5', 'a;@f(1)', 'b']], { onGuard: (text) => guarded.push(text) });
    expect(guarded).toEqual(['=1', 'a;@f(1)']);
  });

  test('sees through colour, and covers every part', () => {
    const table = { title: '=a', header: ['=b'], rows: [['\x1b[31m=c\x1b[0m']], footer: ['=d'] };
    expect(csv.render(table)).toBe("'=a\n'=b\n'=c\n'=d\n");
  });
});

test('keeps tabs and line ends, and shows escape sequences as text', () => {
  expect(parse(csv.render([['a\tb', 'a\r\nb', 'abc\rX', 'a\x0bb']]))).toEqual([
    ['a\tb', 'a\r\nb', 'abc\rX', 'a\x0bb'],
  ]);
  expect(field('a\x1b[2Jb\x07')).toBe('a␛[2Jb␇');
  expect(['a\b\bb', 'a\u202eb', 'a\x7f', 'a\x0e'].map((text) => field(text))).toEqual([
    'a␈␈b',
    'a\\u{202e}b',
    'a␡',
    'a␎',
  ]);
});

test('keepControls keeps all but the bell and escape sequences', () => {
  const kept = ['a\0b', 'a\b\x7f', 'a\u202eb', '\t', '\ta'];
  expect(kept.map((text) => field(text, { keepControls: true }))).toEqual(kept);
  expect(field('\x1b[31ma\0\x1b[2J\x07', { keepControls: true })).toBe('a\0␛[2J␇');
});

test('a long stream equals render', async () => {
  const rows = Array.from({ length: 1_000 }, (_, at) => ({ id: at, text: `a,${at}` }));
  expect(await textOf(csv.stream(cursor(rows), { bom: true }))).toBe(
    csv.render(rows, { bom: true }),
  );
});

describe('properties', () => {
  const syntax = fc.string({
    unit: fc.constantFrom(...',;|\t"\'\n\r =-ab§\ufeff'),
    maxLength: 30,
    size: 'medium',
  });
  const dialect = fc.record({
    delimiter: fc.constantFrom(',', '\t', ' ', '||', 'aba', ', ', '§', '🙂'),
    quote: fc.constantFrom('"', "'"),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    bom: fc.boolean(),
    alwaysQuote: fc.boolean(),
  });
  const rectangleOf = (text) =>
    fc
      .integer({ min: 1, max: 4 })
      .chain((width) => fc.array(fc.array(text, { minLength: width, maxLength: width })));

  test('a parser reads back what went in, less its colours', () => {
    fc.assert(
      fc.property(rectangleOf(fc.oneof(syntax, styledText)), dialect, (rows, options) => {
        const { delimiter, quote } = options;
        const output = csv.render(rows, { ...options, formulaGuard: false });
        const read = parse(output, {
          delimiter,
          quote,
          escape: quote,
          bom: true,
          skip_empty_lines: true,
        });
        expect(read).toEqual(rows.map((row) => row.map(showControls)));
      }),
    );
  });

  test('no field can compute or drive a terminal', () => {
    const text = fc.tuple(hostileText, syntax).map((parts) => parts.join(''));
    fc.assert(
      fc.property(rectangleOf(fc.oneof(text, syntax)), (rows) => {
        const output = csv.render(rows);
        expect(output).not.toMatch(/[\x07\x08\x1b\x9b\u202e]|[;\t][ "]*=/);
        for (const read of parse(output).flat())
          expect(read).not.toMatch(/^[\t\r\n]|^ *(=.|-[a-z=])|[\r\n] *=/s);
      }),
    );
  });
});

test('a text too long to escape is refused', () => {
  expect(() => csv.render([['\\'.repeat(10_000_001)]])).toThrow(
    tableError('LIMIT_EXCEEDED', '10000000'),
  );
});

describe('groups, trees and nested tables', () => {
  test('groups', () => {
    expect(`\n${csv.render(sales)}`).toMatchInlineSnapshot(`
      "
      item,amount
      North,
      Tea,2
      Cup,3
      Subtotal,5
      South,
      Pot,20
      Subtotal,20
      "
    `);
  });

  test('a tree', () => {
    expect(`\n${csv.render(modules)}`).toMatchInlineSnapshot(`
      "
      name
      app
      ├─ cli
      │  └─ args
      └─ log
      "
    `);
  });

  test('a nested table', () => {
    expect(`\n${csv.render(hosts)}`).toMatchInlineSnapshot(`
      "
      host,ports
      edge,"port: 80, use: <http>
      port: 22, use: ssh"
      "
    `);
  });

  test('a heading is guarded', () => {
    expect(csv.render(headedBy('=1'))).toBe("'=1\na\n");
  });
});
