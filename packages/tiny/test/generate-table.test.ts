import * as api from '@tablewright/tiny';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { picture } from '../../../test/picture.js';
import { camelCaseKeys, testRecorded } from '../../../test/recorded.js';
import recorded from './recorded.json';

const { generateTable } = api;

testRecorded(recorded, (input) => generateTable(camelCaseKeys(input)));

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual(withHelpers('generateTable', 'table', 'tiny'));
});

test('the classic characters can be replaced', () => {
  const characters = { bar: '!', fill: '~', corner: '*', heavyFill: '#', heavyCorner: '@' };
  expect(
    generateTable({ rows: [['a'], ['b'], ['c']], headerRow: true, separateRows: true, characters }),
  ).toBe(picture`
    *~~~*
    ! a !
    @###@
    ! b !
    *~~~*
    ! c !
    *~~~*
  `);
  expect(() => generateTable({ rows: [], characters: { bar: '||' } })).toThrow(
    tableError('INVALID_OPTION', '"bar"'),
  );
});

test('an absurd indent is refused', () => {
  expect(() => generateTable({ rows: [['a']], indent: '99999999999' })).toThrow(
    tableError('LIMIT_EXCEEDED'),
  );
});

describe('faults of the original', () => {
  test('a newline and a combining mark keep the frame', () => {
    expect(generateTable({ rows: [['a\nb'], ['e\u0301']] })).toBe(picture`
      +---+
      | a |
      | b |
      | e\u0301 |
      +---+
    `);
  });

  test('the short reset takes no room', () => {
    expect(generateTable({ rows: [['\x1b[1ma\x1b[m']] })).toBe('+---+\n| \x1b[1ma\x1b[m |\n+---+');
  });

  test('a last column of nulls stays', () => {
    expect(generateTable({ rows: [['a', null]] })).toBe('+---+--+\n| a |  |\n+---+--+');
  });

  test('no rows give nothing, and a lone header one rule below', () => {
    expect(generateTable({ rows: [] })).toBe('');
    expect(generateTable({ rows: [['a']], headerRow: true })).toBe('+---+\n| a |\n+---+');
  });
});
