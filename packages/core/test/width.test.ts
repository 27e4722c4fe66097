import { displayWidth } from '@tablewright/core';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { hostileText } from '../../../test/arbitraries.js';
import { tableError } from '../../../test/errors.js';

test.each([
  ['\u2705', 2],
  ['\u26A0\uFE0F', 2],
  ['\u{1F1EF}\u{1F1F5}', 2],
  ['7\uFE0F\u20E3', 2],
  ['x\uFE0F', 1],
  ['\u26A0\uFE0E', 1],
  ['\u0E01\u0E34\u0E19', 2],
  ['\u0E17\u0E33', 2],
  ['\u0E97\u0EB3', 2],
  ['\u0E33', 1],
  ['\u0915\u0941\u0932', 2],
  ['\u00B1\u25CB', 2],
  ['\u05D0\u05D1\u05D2', 3],
  ['\x1b[1;38;2;255;0;0m漢\x1b[m', 2],
  ['👩\x1b[31m\u200d💻', 2],
  ['', 0],
])('%j is %i wide', (text, width) => {
  expect(displayWidth(text)).toBe(width);
});

test('ambiguous characters are wide only when asked', () => {
  expect(displayWidth('a±○', { ambiguousWidth: 2 })).toBe(5);
  expect(displayWidth('a±○')).toBe(3);
});

test('a width function sees the text without its colours', () => {
  expect(displayWidth('\x1b[31m漢字\x1b[39m', { measure: (text) => text.length })).toBe(2);
  expect(() => displayWidth('a', { measure: () => -1 })).toThrow(
    tableError('INVALID_OPTION', 'measure'),
  );
});

test('only a string can be measured', () => {
  expect(() => displayWidth(5)).toThrow(tableError('INVALID_INPUT', 'not 5'));
});

const saraAm = /[\u0e33\u0eb3]/;

test('every code point in use agrees with string-width, between letters and doubled', () => {
  const wrong = [];
  for (let code = 0; code < 0x20000; code++) {
    const character = String.fromCodePoint(code);
    const inBlock =
      (code > 0x3500 && code < 0x9f00) ||
      (code > 0xad00 && code < 0xd700) ||
      (code > 0x17000 && code < 0x1af00);
    if (saraAm.test(character) || /\p{Cn}|\p{Co}/u.test(character) || (inBlock && code % 50))
      continue;
    const text = `a${character}${character}b`;
    if (displayWidth(text) !== stringWidth(text)) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});

const tricky = fc.constantFrom(
  ...'a #1漢가각क्षிा\u0301\u200d\u200b\ufe0f\ufe0e\u20e3\u0600\u0d4e\u1100\u1161\u11a8ｶﾞ❤±\t\u2028\ud800',
  ...'👩💻🏽🇯🇵🏴\u{e0067}\u{e007f}',
  '\x1b[31m',
  '\x1b[0m',
);

test.each([1, 2])(
  'any sequence agrees with string-width when ambiguous is %i',
  (ambiguousWidth) => {
    const texts = fc.oneof(
      fc.array(tricky, { maxLength: 8 }).map((parts) => parts.join('')),
      hostileText,
    );
    fc.assert(
      fc.property(
        texts.filter((text) => !saraAm.test(text)),
        (text) => {
          expect(displayWidth(text, { ambiguousWidth })).toBe(
            stringWidth(text, { ambiguousIsNarrow: ambiguousWidth === 1 }),
          );
        },
      ),
      { numRuns: 5000 },
    );
  },
);

test.each([
  ['é', 1],
  ['e\u0301', 1],
  ['🇯🇵', 2],
  ['👩‍💻', 2],
  ['\u0301', 0],
])('a hundred thousand of %j can be measured', (text, width) => {
  expect(displayWidth(text.repeat(100_000))).toBe(width * 100_000);
});
