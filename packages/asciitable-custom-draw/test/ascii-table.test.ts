import { inspect } from 'node:util';
import * as api from '@tablewright/asciitable-custom-draw';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { lineWidths } from '../../../test/frames.js';
import { picture } from '../../../test/picture.js';
import { camelCaseKeys, testRecorded, withCallbacks } from '../../../test/recorded.js';
import recorded from './recorded.json';

const { AsciiTable } = api;

const callbacks = {
  'dots-left': (text, width, length) => '.'.repeat(width - length) + text,
  'stars-right': (text, width, length) => text + '*'.repeat(width - length),
  'ignore-braces': (text) => text.replace(/[{}]/g, '').length,
};

testRecorded(recorded, (input) => {
  const [[, options = {}], ...calls] = withCallbacks(input, callbacks);
  const table = new AsciiTable(camelCaseKeys(options));
  const results = calls.map(([method, ...given]) =>
    method === 'setOptions' && given.length === 1
      ? table.setOptions(camelCaseKeys(given[0]))
      : table[method](...given),
  );
  return String(results.at(-1));
});

const bodyOf = (table) =>
  table
    .setOptions({ hideFirstLine: true, hideHeadRow: true, hideHeadLine: true, hideLastLine: true })
    .draw()
    .trimEnd();

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual(withHelpers('AsciiTable', 'asciitable'));
});

test('justify gives a flush right edge', () => {
  const table = new AsciiTable().setCols('t').setColWidth('t', 8, true).alignCol('t', 'justify');
  expect(bodyOf(table.addRow([['a b'], ['a 漢 c'], ['one'], [''], [' ']]))).toBe(picture`
    | a      b |
    | a  漢  c |
    | one      |
    |          |
    |          |
  `);
});

test('an aligner that throws leaves a mark and a whole frame', () => {
  const table = new AsciiTable().setCols('message').addRow('a');
  expect(bodyOf(table.alignCol('message', () => JSON.parse('{')))).toBe('| CB-ERR  |');
});

test('an aligner also pads the empty lines of a tall row', () => {
  const dots = callbacks['dots-left'];
  const table = new AsciiTable({ hideFirstLine: true, hideLastLine: true })
    .setCols('id', 'a\nb')
    .alignCol('id', dots)
    .alignColName('id', dots)
    .addRow(1, 'x\ny');
  expect(table.draw().trimEnd()).toBe(picture`
    | id | a |
    | .. | b |
    +----+---+
    | .1 | x |
    | .. | y |
  `);
});

test('the top rule has its junctions above a heading', () => {
  const table = new AsciiTable({ headingText: 'Hi' }).setCols('a', 'b');
  expect(table.draw(['+', '+', '-', '+'])).toMatch(/^\+---\+---\+\n\| {3}Hi {2}\|\n/);
});

test('a page is a slice of the finished lines', () => {
  const table = new AsciiTable({ outputWidth: 10 })
    .setCols('id', 'long\nname', 'wrap')
    .setColWidth('wrap', 4)
    .addRow([
      [1, 'x\ny\nz', ''],
      [2, 'w', 'ab cd ef gh'],
    ]);
  const slice = (start, end) => table.draw().replace(/.+/g, (line) => line.slice(start, end));
  expect([1, 2, 3].map((page) => table.drawPage(page))).toEqual([
    slice(0, 6),
    slice(5, 13),
    slice(12),
  ]);
});

test('push adds a row, and console.log shows the table', () => {
  expect(inspect(new AsciiTable().setCols('a', 'b').push(1, 2))).toBe(picture`
    .-------.
    | a | b |
    +---+---+
    | 1 | 2 |
    '---+---'
  `);
});

test('an aligner is told whether markup is passed over', () => {
  const draw = (options) =>
    bodyOf(
      new AsciiTable(options)
        .setCols('flag!')
        .alignCol('flag!', (_, width, __, strict) => `${strict}`.padEnd(width))
        .addRow(''),
    );
  expect([draw({}), draw({ allowANSI: true })]).toEqual(['| true  |', '| false |']);
});

test('with reportErrors off, a refused call changes nothing', () => {
  const table = new AsciiTable({ reportErrors: false }).setCols('a').addRow('x');
  const before = `${table}`;
  table
    .addRow([['fits'], ['too', 'long']])
    .alignCol({ a: 'right', b: 'left' })
    .setCols('z')
    .setOptions('nope', 1);
  expect([`${table}`, table.pageCount(), table.drawPage(1)]).toEqual([before, 0, '']);
});

test.each([
  [(table) => table.draw(['+', '+', '==', '+']), 'INVALID_OPTION', '"top"'],
  [(table) => table.draw(null, ['||', '|', '|']), 'INVALID_OPTION', '"headRow"'],
  [(table) => table.setOptions('outputWidth', 40).drawPage(2), 'INVALID_CALL', 'no page 2'],
  [(table) => table.setOptions('hide_HeadRow', true), 'UNKNOWN_OPTION', 'hideHeadRow'],
  [(table) => table.alignColName('b', 'left'), 'UNKNOWN_COLUMN', '"b"'],
])('refusal %#', (call, code, message) => {
  expect(() => call(new AsciiTable().setCols('a'))).toThrow(tableError(code, message));
});

describe('faults of the original', () => {
  test('an overlong word or name is wrapped, not cut', () => {
    expect(
      new AsciiTable().setCols('name').setColWidth('name', 3, true).addRow('abcdef').draw(),
    ).toBe(
      `${picture`
      .-----.
      | nam |
      | e   |
      +-----+
      | abc |
      | def |
      '-----'
    `}\n`,
    );
  });

  test('a row of empty cells stays', () => {
    expect(bodyOf(new AsciiTable().setCols('a').addRow('').addRow('b'))).toBe('|   |\n| b |');
  });

  test('equal names have widths of their own', () => {
    expect(bodyOf(new AsciiTable().setCols('a', 'a').addRow('long', 'x'))).toBe('| long | x |');
  });

  test('a row line counts rows, not lines', () => {
    expect(bodyOf(new AsciiTable().setCols('a').addRow('x\ny').addRow('z').addRowLine(1))).toBe(
      '| x |\n| y |\n+---+\n| z |',
    );
  });

  test.each([
    ['+~', '+'],
    ['<<<<', '>>>>'],
  ])('rule ends %s and %s keep the length of the line', (left, right) => {
    expect(
      lineWidths(new AsciiTable().setCols('a').draw([left, right, '-', '-']).trimEnd()),
    ).toHaveLength(1);
  });

  test('the width is never stale, and undefAs may be "0"', () => {
    const table = new AsciiTable({ undefAs: '0' }).setCols('a');
    expect([table.getTableWidth(), table.addRow('abc').getTableWidth()]).toEqual([5, 7]);
    expect(bodyOf(table.addRow(null))).toBe('| abc |\n|   0 |');
  });

  test('a page holds at least one column, and the whole heading', () => {
    const table = new AsciiTable({ outputWidth: 5, headingText: 'The list' }).setCols(
      'first',
      'next',
    );
    expect([table.pageCount(), table.drawPage(2)]).toEqual([
      2,
      `${picture`
      -------.
      |  The |
      | list |
      +------+
      | next |
      +------+
      +------'
    `}\n`,
    ]);
  });

  test('a narrow page widens for its heading', () => {
    expect(
      new AsciiTable({ outputWidth: 12, headingText: 'Heading' })
        .setCols('aaaaaaa', 'b')
        .drawPage(2),
    ).toContain('| Heading |');
  });

  test('wrapping passes over colours and tags', () => {
    const table = new AsciiTable({ allowHTML: true }).setCols('a').setColWidth('a', 5);
    expect(
      bodyOf(table.addRow([['\x1b[1;4;31m漢 ab\x1b[0m'], ['<a href="x">ab cd</a> e']])),
    ).toBe(picture`
      | \x1b[1;4;31m漢 ab\x1b[0m |
      | <a href="x">ab cd</a> |
      | e     |
    `);
  });
});
