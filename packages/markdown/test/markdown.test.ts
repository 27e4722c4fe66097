import { checkRenderer } from '@tablewright/conformance';
import { showControls } from '@tablewright/core';
import * as exported from '@tablewright/markdown';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hostileText, rowsOf } from '../../../test/arbitraries.js';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { lineWidths } from '../../../test/frames.js';
import { headedBy, hosts, modules, sales } from '../../../test/hierarchies.js';
import { picture } from '../../../test/picture.js';
import { cursor, textOf } from '../../../test/streams.js';
import { parse, read } from './read.js';

const { cell, markdown } = exported;
const source = (value, column = {}) =>
  markdown
    .render({ columns: [column], rows: [[value]] }, { compact: true })
    .split('\n')[2]
    .slice(2, -2);

const stock = {
  title: 'Stock',
  header: ['Name', 'State', 'Count'],
  columns: [{ align: 'left' }, { align: 'center' }, { align: 'right' }],
  rows: [
    ['りんご', '✅', 5],
    ['a|b', 'x', 123],
  ],
  footer: ['Total', '', 128],
  caption: '1. Counted in May',
};

test('exports', () => {
  expect(Object.keys(exported).sort()).toEqual(withHelpers('markdown'));
});

test.each([{}, { compact: true }])('conforms with %j', async (options) => {
  expect((await checkRenderer(markdown, { read, options })).failures).toEqual([]);
});

test('lines the pipes up by display width', () => {
  expect(markdown.render(stock)).toBe(picture`
    **Stock**

    | Name   | State | Count |
    | :----- | :---: | ----: |
    | りんご |  ✅   |     5 |
    | a\\|b   |   x   |   123 |
    | Total  |       |   128 |

    *1. Counted in May*

  `);
});

test('compact leaves out the padding', () => {
  expect(
    markdown.render({ ...stock, title: undefined, caption: undefined }, { compact: true }),
  ).toBe(picture`
    | Name | State | Count |
    | :-- | :-: | --: |
    | りんご | ✅ | 5 |
    | a\\|b | x | 123 |
    | Total |  | 128 |

  `);
});

test('a table without a header gets an empty one, and further header rows lead the body', () => {
  expect(markdown.render([['a']])).toBe('|     |\n| --- |\n| a   |\n');
  expect(markdown.render({ header: [['a'], ['b']], rows: [] })).toBe('| a   |\n| --- |\n| b   |\n');
  expect(markdown.render([])).toBe('');
});

test('takes another measure', () => {
  expect(markdown.render([{ '±±': 1 }], { ambiguousWidth: 2 })).toBe(
    '| ±± |\n| ---- |\n| 1    |\n',
  );
});

test.each([
  'snake_case_name',
  'größe_in_µm',
  '2 * 3 * 4',
  '5*',
  'R&D',
  '[WARN] x',
  'a < b > c',
  '<5',
  '~5 km',
  'C:\\Users\\me',
  '$5 or $6',
  '# 1. - x!',
  'https://example.com/a_b_c?x=1&y=2',
  'me@example.com',
  '(see: "x")',
])('leaves %j as it is', (text) => {
  expect(source(text)).toBe(text);
});

test.each([
  ['a|b', 'a\\|b'],
  ['x\ny', 'x<br>y'],
  ['*a*', '\\*a\\*'],
  ['<b>', '\\<b>'],
  ['&amp;', '\\&amp;'],
  ['[a](b)', '\\[a\\](b)'],
  ['  a   b', '&#32; a   b'],
  ['a\tb', 'a&#9;b'],
  ['http://a.org/_b_', 'http\\://a.org/\\_b\\_'],
  ['\x1b[31ma\x1b[2Jb\x07', 'a␛[2Jb␇'],
])('writes %j as %j', (text, written) => {
  expect(source(text)).toBe(written);
});

test('a raw column holds Markdown, which cannot leave its cell', () => {
  expect(source('**a** `b|c` d\\|e\nf', { raw: true })).toBe('**a** `b\\|c` d\\|e<br>f');
  const [table] = parse(
    markdown.render({ columns: [{ raw: true }], header: ['*h*'], rows: [['*b*']] }),
  );
  expect(table.children.map((row) => row.children[0].children[0].type)).toEqual([
    'text',
    'emphasis',
  ]);
});

test('links are written unless they could run code', () => {
  expect(source(cell('a]', { link: 'https://a.org/(b c)|' }))).toBe(
    '[a\\]](https://a.org/\\(b%20c\\)%7C)',
  );
  expect(source(cell('a', { link: 'javascript:alert(1)' }))).toBe('a');
});

test('a wider late row of a stream stays on one line', async () => {
  const rows = [{ id: 1 }, { id: 'two | words' }];
  expect(await textOf(markdown.stream(cursor(rows), { sample: 1 }))).toBe(picture`
    | id  |
    | --- |
    | 1   |
    | two \\| words |

  `);
});

test.each([...'*_~`[<&\\ '])('a long run of %j is escaped without stalling', (character) => {
  expect(source(`a${character.repeat(200_000)} >`).length).toBeGreaterThan(200_000);
});

test('a table too large for one string is refused by render and written by stream', async () => {
  const rows = [['x'.repeat(100_000)], ...Array(6_000).fill(['a'])];
  expect(() => markdown.render(rows)).toThrow(tableError('OUTPUT_TOO_LARGE', 'stream'));
  let length = 0;
  for await (const chunk of markdown.stream(rows)) length += chunk.length;
  expect(length).toBe(6_003 * 100_005);
});

describe('properties', () => {
  const pieces = [
    ...'\\|*_~`[]()<>&!#^:;@/.-+= \t\n\ra1é\xa0',
    '**',
    '__',
    '~~',
    '<br>',
    '<!--',
    '&lt;',
    '&#35;',
    'http://a.b',
    'www.a.b',
    'a@b.c',
    '🙂',
  ];
  const syntax = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });
  const text = fc.oneof(syntax, syntax, syntax, hostileText, fc.string({ unit: 'binary' }));
  const shown = (given = '') => showControls(given).replace(/\r\n?/g, '\n');

  test('a parser reads back any text', () => {
    fc.assert(
      fc.property(rowsOf(text), text, text, fc.boolean(), (rows, title, caption, compact) => {
        const found = read(
          markdown.render({ title, header: rows[0], rows: rows.slice(1), caption }, { compact }),
        );
        const width = Math.max(...rows.map((row) => row.length));
        expect(found.rows.map((row) => row.map((one) => one.text))).toEqual(
          rows.map((row) => Array.from({ length: width }, (_, at) => shown(row[at]))),
        );
        expect([found.title ?? '', found.caption ?? '']).toEqual([shown(title), shown(caption)]);
      }),
    );
  });

  test('a parser reads back any link', () => {
    fc.assert(
      fc.property(text, syntax, (label, path) => {
        const found = read(markdown.render([[cell(label, { link: `https://a.org/${path}` })]]))
          .rows[1][0];
        expect([found.text, decodeURIComponent(found.link)]).toEqual([
          shown(label),
          `https://a.org/${path}`.replace(/[\t\n\r]/g, '').trim(),
        ]);
      }),
    );
  });

  test('all lines are equally wide', () => {
    fc.assert(
      fc.property(rowsOf(fc.oneof(syntax, hostileText)), (rows) => {
        expect(lineWidths(markdown.render(rows).slice(0, -1))).toHaveLength(1);
      }),
    );
  });
});

test('a text too long to escape is refused, and so is too much of them', () => {
  expect(() => markdown.render(Array(2_000).fill(['|'.repeat(100_000)]))).toThrow(
    tableError('LIMIT_EXCEEDED', 'iterable'),
  );
  expect(() => markdown.render([['\\'.repeat(2_000_001)]])).toThrow(
    tableError('LIMIT_EXCEEDED', '2000000'),
  );
});

describe('groups, trees and nested tables', () => {
  test('groups', () => {
    expect(`\n${markdown.render(sales)}`).toMatchInlineSnapshot(`
      "
      | item      | amount |
      | --------- | ------ |
      | **North** |        |
      | Tea       | 2      |
      | Cup       | 3      |
      | Subtotal  | 5      |
      | **South** |        |
      | Pot       | 20     |
      | Subtotal  | 20     |
      "
    `);
  });

  test('a tree', () => {
    expect(`\n${markdown.render(modules)}`).toMatchInlineSnapshot(`
      "
      | name       |
      | :--------- |
      | app        |
      | ├─ cli     |
      | │  └─ args |
      | └─ log     |
      "
    `);
  });

  test('a nested table', () => {
    expect(`\n${markdown.render(hosts)}`).toMatchInlineSnapshot(`
      "
      | host | ports                                        |
      | ---- | -------------------------------------------- |
      | edge | port: 80, use: \\<http><br>port: 22, use: ssh |
      "
    `);
  });

  test('a heading is escaped in a raw column', () => {
    expect(markdown.render(headedBy('[a](b)'))).toContain('**\\[a\\](b)**');
  });
});
