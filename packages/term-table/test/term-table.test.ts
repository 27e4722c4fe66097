import * as api from '@tablewright/term-table';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { picture } from '../../../test/picture.js';
import { camelCaseKeys, testRecorded } from '../../../test/recorded.js';
import recorded from './recorded.json';

const { cellStack, spacer, TermTable, termCell } = api;
const draw = (settings) => new TermTable(settings).render().join('\n');

beforeEach(() => {
  for (const name of ['TABLE_TERM_SIZE', 'COLUMNS']) vi.stubEnv(name, undefined);
});
afterEach(() => vi.unstubAllEnvs());

testRecorded(recorded, (input) => `${draw(camelCaseKeys(input))}\n`);

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual(
    withHelpers('TermTable', 'cellStack', 'spacer', 'termCell', 'termTable'),
  );
});

test('display fits its terminal and writes only there', () => {
  const written = [];
  new TermTable({ rows: [['abcdef']] }).display({
    isTTY: true,
    columns: 11,
    write: (text) => written.push(text),
  });
  expect(written).toEqual(['+-----+\n| abc |\n| def |\n+-----+\n']);
});

test('TABLE_TERM_SIZE overrules the terminal', () => {
  vi.stubEnv('TABLE_TERM_SIZE', '12');
  expect(draw({ rows: [['abcdef']] })).toContain('| abcd |');
});

test('cells wrap between their own borders, in stacks, around spacers', () => {
  const quoted = termCell('abcde', { borderLeft: '[', borderRight: ']' });
  expect(
    draw({ rows: [['x'], spacer(), ['y'], [cellStack([quoted, 'a\tb'])]], maxWidth: 9, pad: 0 }),
  ).toBe(picture`
    +-------+
    | x     |
    |       |
    | y     |
    |       |
    | [abc] |
    | [de ] |
    | a\\tb  |
    +-------+
  `);
});

test("a cell's colours pass, while those in its value are spelt out", () => {
  const colored = termCell('\x1b[1m', {
    valueColor: 'red',
    borderLeft: '>',
    borderColor: '\x1b[34m',
    resetColor: '\x1b[39m',
  });
  expect(draw({ rows: [[colored]] })).toContain('| \x1b[34m>\x1b[39m\x1b[31m\\e[1m\x1b[0m |');
});

test('a header with no rows stands alone', () => {
  expect(draw({ header: ['a'], rows: [] })).toBe('+---+\n| a |\n+---+');
});

describe('faults of the original', () => {
  test('an empty row or a blank line loses nothing after it', () => {
    expect(draw({ rows: [['a'], [''], ['b']] })).toBe('+---+\n| a |\n|   |\n| b |\n+---+');
    expect(draw({ rows: [['ab    cd']], maxWidth: 6, pad: 0 })).toContain(
      '| ab |\n|    |\n|    |\n| cd |',
    );
  });

  test('a column first seen late stays in its row', () => {
    expect(draw({ header: ['h'], rows: [['a'], ['b', 'c']], autoColumns: true })).toBe(picture`
      +---+---+
      | h |   |
      +---+---+
      | a |   |
      | b | c |
      +---+---+
    `);
  });

  test('a column with data and no name is kept', () => {
    expect(draw({ header: ['h', ''], rows: [['a', 'b']] })).toContain('| a | b |');
  });

  test('a combining mark is kept', () => {
    expect(draw({ rows: [['e\u0301x']] })).toBe('+----+\n| e\u0301x |\n+----+');
  });

  test('a wide character that cannot fit is an error, not a hang', () => {
    expect(() => draw({ rows: [['日本']], maxWidth: 5, pad: 0 })).toThrow(
      tableError('TOO_NARROW', 'allowOverflow'),
    );
  });

  test('a table with every column collapsed has no lines', () => {
    expect(new TermTable({ rows: [['']] }).render()).toEqual([]);
  });
});
