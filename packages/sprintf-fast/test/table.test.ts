import * as api from '@tablewright/sprintf-fast';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { picture } from '../../../test/picture.js';
import { camelCaseKeys, testRecorded } from '../../../test/recorded.js';
import recorded from './recorded.json';

const { table, sprintfFast } = api;

testRecorded(recorded, (input) => table(camelCaseKeys(input)));

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual(withHelpers('generateTable', 'sprintfFast', 'table'));
});

test('align takes one value or a list, and no centring', () => {
  const rows = [
    ['a', 'b'],
    ['ccc', 'ddd'],
  ];
  expect(table({ rows, align: 'r' })).toContain('|   a |   b |');
  expect(table({ rows, align: [null, 'r'] })).toContain('| a   |   b |');
  expect(() => table({ rows, align: 'c' })).toThrow(tableError('INVALID_OPTION', '"align"'));
});

test('title, footer and caption', () => {
  expect(
    sprintfFast.render({ title: 'Stock', rows: [{ n: 5 }], footer: [50], caption: 'May' }),
  ).toBe(picture`
    Stock
    +----+
    | n  |
    +----+
    | 5  |
    +----+
    | 50 |
    +----+
    May
  `);
});

test.each([
  ['漢', 'canAlignCellContainingWideCharacter'],
  ['a\nb', 'canAlignCellContainingNewline'],
  ['\x1b[1ma\x1b[0m', 'canAlignCellContainingColorCode'],
  ['a\x1b[2J', 'canEscape'],
])('strict refuses %j, which it would misalign', (text, feature) => {
  expect(() => sprintfFast.render([[text]], { strict: true })).toThrow(
    tableError('UNSUPPORTED_FEATURE', feature),
  );
});

describe('faults of the original', () => {
  test('the last two rows are separated', () => {
    expect(table({ rows: [['a'], ['b']], separateRows: true })).toBe(
      '+---+\n| a |\n+---+\n| b |\n+---+\n',
    );
  });

  test('cells of uneven rows stay in their row', () => {
    expect(table({ rows: [['a'], ['b', 'c']] })).toBe(
      '+---+---+\n| a |   |\n| b | c |\n+---+---+\n',
    );
  });

  test('a lone header has one rule below', () => {
    expect(table({ rows: [['a']], headerRow: true })).toBe('+---+\n| a |\n+---+\n');
  });
});
