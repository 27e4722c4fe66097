import { displayWidth, wrap } from '@tablewright/core';
import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import { expect, test } from 'vitest';

test.each([
  ['今日は雨。明日は', 8, ['今日は', '雨。明日', 'は']],
  ['これは「引用」です', 8, ['これは', '「引用」', 'です']],
  ['設定チェック', 6, ['設定', 'チェッ', 'ク']],
  ['设置文件在Windows系统中', 12, ['设置文件在', 'Windows系统', '中']],
  ['価格は１２３４円', 10, ['価格は', '１２３４円']],
  ['한국어 문장은 띄어쓰기', 10, ['한국어', '문장은', '띄어쓰기']],
  ['ab\u200bcdef', 5, ['ab\u200b', 'cdef']],
  ['abc\u3000def', 7, ['abc', 'def']],
  ['hyphen\xadation', 8, ['hyphen\xad', 'ation']],
  ['then—nothing', 9, ['then—', 'nothing']],
  ['pages 10–20', 9, ['pages', '10–20']],
  ['is 5\xa0kg', 5, ['is', '5\xa0kg']],
  ['Quelle heure est-il ?', 19, ['Quelle heure', 'est-il ?']],
  ['Il a dit « oui » hier', 14, ['Il a dit', '« oui » hier']],
  ['heure ?', 5, ['heure', '?']],
  ['edit .npmrc in /tmp', 7, ['edit', '.npmrc', 'in /tmp']],
  ['alpha\u2003beta\u2009gamma', 10, ['alpha\u2003beta', 'gamma']],
  ['is 5\u2007kg', 5, ['is', '5\u2007kg']],
  ['བོད་སྐད་ཡིག', 5, ['བོད་', 'སྐད་ཡིག']],
])('lines break where they may: %j at %i', (text, width, lines) => {
  expect(wrap(text, width)).toEqual(lines);
});

test.each([
  ['3f2b8c1e-9d4a-4e7b-a1c5-0f6e2d8b7a93', 17, ['3f2b8c1e-9d4a-', '4e7b-a1c5-', '0f6e2d8b7a93']],
  ['Ростов-на-Дону', 8, ['Ростов-', 'на-Дону']],
  ['DATABASE_CONNECTION_POOL', 18, ['DATABASE_', 'CONNECTION_POOL']],
  ['first.last@example.com', 14, ['first.last@', 'example.com']],
  ['first.member@example.com', 21, ['first.member@', 'example.com']],
  ['version-12.3456', 12, ['version-', '12.3456']],
  ['offset=-12345', 9, ['offset=-1', '2345']],
  ['src/views/Payment.test.tsx', 20, ['src/views/', 'Payment.test.tsx']],
  ['a/Payment.method.test', 16, ['a/Payment.', 'method.test']],
  ['C:\\Users\\someone', 12, ['C:\\Users\\', 'someone']],
  ['--verbose', 7, ['--verbo', 'se']],
  ['ab-\u0301cdef', 5, ['ab-\u0301cd', 'ef']],
  ['a well-known word', 10, ['a', 'well-known', 'word']],
])(
  'only a word too long for a line is split, between its parts: %j at %i',
  (text, width, lines) => {
    expect(wrap(text, width)).toEqual(lines);
  },
);

test.each([
  [
    'Assets\n  Cash held at the bank overnight',
    18,
    ['Assets', '  Cash held at the', '  bank overnight'],
  ],
  ['  日本語の文章', 8, ['  日本語', '  の文章']],
  ['  abcdefghijkl', 8, ['  abcdef', '  ghijkl']],
  ['    1234567', 8, ['1234567']],
])('a wrapped line keeps its indent, unless that splits a word: %j at %i', (text, width, lines) => {
  expect(wrap(text, width)).toEqual(lines);
});

/** Fills each line up to the last break that UAX #14 allows. */
function wrapByOracle(text, width) {
  const breaker = new LineBreaker(text);
  const lines = [''];
  for (let start = 0, next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    const piece = text.slice(start, next.position);
    const line = lines.at(-1) + piece;
    if (displayWidth(line.trimEnd()) <= width) lines[lines.length - 1] = line;
    else lines.push(piece);
    start = next.position;
  }
  return lines.map((line) => line.trimEnd());
}

test.each([
  ['spaced punctuation', ['oui', 'non ?', 'ah !', 'soit :', 'et ; ou', '( a )', 'a / b'], [' ']],
  ['accented text', ['été', 'où ?', 'là ?!', '[ ça ]', '{ à }'], [' ']],
  ['typographic spaces', ['one', 'three', 'a\u202fb'], [...'\u2002\u2003\u2009\u200a\u205f']],
  ['Tibetan', ['བོད', 'སྐད', 'ཡིག', 'བཀྲ', 'ཤིས'], ['་', '།', '་།', '། ']],
  ['Amharic', ['ሰላም', 'ለዓለም'], ['፡']],
  ['Burmese, Khmer and Hindi', ['ကခ', 'កខគ', 'कमल'], [...'၊။។।']],
])('%s breaks as UAX #14 says', (_, words, separators) => {
  const pieces = fc.array(fc.tuple(fc.constantFrom(...separators), fc.constantFrom(...words)));
  fc.assert(
    fc.property(pieces, fc.integer({ min: 8, max: 20 }), (rest, width) => {
      const text = words[0] + rest.flat().join('');
      expect(wrap(text, width)).toEqual(wrapByOracle(text, width));
    }),
  );
});

test('Chinese and Japanese break only where UAX #14 allows, and as late as they can', () => {
  const word = fc.constantFrom(
    ...'日本語のをカナ',
    ...['ちょ', 'ター', '人々', '雨。', '晴、', '何？', '「語」', '（注）', '語Win語', '第12章'],
  );
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 1 }),
      fc.integer({ min: 8, max: 16 }),
      (words, width) => {
        const text = words.join('');
        expect(wrap(text, width)).toEqual(wrapByOracle(text, width));
      },
    ),
  );
});

test('runs of signs take linear time', () => {
  expect(wrap(`a${'-'.repeat(99_999)}`, 10)).toHaveLength(10_000);
  expect(wrap('ab/'.repeat(30_000), 9)).toHaveLength(10_000);
});
