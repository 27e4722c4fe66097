import { cell } from '@tablewright/core';
import fc from 'fast-check';

const graphemes = fc.constantFrom(
  ...'abcxyz019-.é日本語한ｱ±',
  'e\u0301',
  '✅',
  '👍🏽',
  '👩‍💻',
  '🇯🇵',
  '⚠\ufe0f',
  '7\ufe0f\u20e3',
  'ทำ',
  'कु',
);

const word = fc.array(graphemes, { minLength: 1, maxLength: 7 }).map((parts) => parts.join(''));

const escapes = fc.constantFrom(
  '\x1b[31m',
  '\x1b[39m',
  '\x1b[1;38;2;255;0;0m',
  '\x1b[48;5;17m',
  '\x1b[4m',
  '\x1b[0m',
  '\x1b]8;;https://example.com\x07',
  '\x1b]8;;\x07',
);

const textOf = (...pieces) =>
  fc.array(fc.oneof(...pieces), { maxLength: 7 }).map((parts) => parts.join(''));

/** One line of words, spaces, CJK, emoji, marks, and colours and links that may be left open. */
export const styledLine = textOf(word, word, fc.constantFrom(' ', ' ', '  '), escapes);

/** The same, with line ends and tabs. */
export const styledText = textOf(
  word,
  word,
  fc.constantFrom(' ', ' ', '  ', '\n', '\r\n', '\t'),
  escapes,
);

/** The same, with controls and escape sequences that must not reach a terminal. */
export const hostileText = textOf(
  styledText,
  fc.constantFrom('\x1b[2J', '\x07', '\x1b', '\x9b', '\b', '\u202e', '\ud800'),
);

/** Ragged rows of such cells. */
export const rowsOf = (cells) =>
  fc.array(fc.array(cells, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 5 });

const attributes = fc.record(
  {
    colSpan: fc.integer({ min: 1, max: 3 }),
    rowSpan: fc.integer({ min: 1, max: 3 }),
    align: fc.constantFrom('left', 'center', 'right', 'decimal'),
    valign: fc.constantFrom('top', 'middle', 'bottom'),
    vpadding: fc.integer({ min: 0, max: 1 }),
    style: fc.constantFrom({ color: 'green' }, { background: 'blue' }),
  },
  { requiredKeys: [] },
);

/** Cells with spans, alignment and styles among plain ones. */
export const richCell = (text) =>
  fc.oneof(
    text,
    text,
    fc.tuple(text, attributes).map(([value, own]) => cell(value, own)),
  );
