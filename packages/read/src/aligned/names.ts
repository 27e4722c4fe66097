import { cellsByWord } from './cells.js';
import { Coverage } from './coverage.js';
import { linesUp, phrasesOf, shareOf, textOf, type Word, type Words, wordsUnder } from './words.js';

/** The names in a header, which may hold spaces or be just one space apart. */
export interface Names {
  readonly names: Words;
  /** Too many rows are pushed out of place to go by where their words stand. */
  readonly byWord?: boolean;
  /** A word with no values under it, which may be a name or a part of one. */
  readonly unsure?: Word;
}

/** For each span but the first, the rows that have one word flush with it and another with the span before. */
function partings(spans: Words, rows: readonly Words[]): Word[][] {
  const found = spans.map((): Word[] => []);
  for (const row of rows) {
    const flush = wordsUnder(spans, row).map((words, at) =>
      words.find((word) => linesUp(word, spans[at]!)),
    );
    for (const [at, word] of flush.entries()) {
      const left = flush[at - 1];
      if (word && left && word !== left) found[at]!.push(left);
    }
  }
  return found;
}

/** Whether two spaces or more part all columns, so that one space never does. */
function hasWideGaps(header: Words, rows: readonly Words[]): boolean {
  const names = phrasesOf(header);
  const keepsTo = (row: Words) => {
    const cells = phrasesOf(row);
    const under = wordsUnder(names, cells);
    const isFlush = under.every((words, at) => words.every((cell) => linesUp(cell, names[at]!)));
    return (
      isFlush && under.every(({ length }) => length < 2) && under.flat().length === cells.length
    );
  };
  return names.length > 1 && shareOf(rows, keepsTo) >= 0.9;
}

/** Whether a row has one value under each of two words, with a wide gap between. */
function hasValuesApart(pair: Words, row: Words): boolean {
  const [left, right] = wordsUnder(pair, phrasesOf(row));
  return left!.length === 1 && right!.length === 1 && left![0] !== right![0];
}

/** Joins the words that their spelling shows to be one name: `Mounted on`, `size (kB)`, `CPU %`. */
function joinBySpelling(header: Words, rows: readonly Words[]): Words {
  const parted = partings(header, rows);
  const hasCapitals = phrasesOf(header).every((name) => !/^\p{Ll}/u.test(textOf(name)));
  const secondPart = hasCapitals ? /^(?:\p{Ll}+$|[([]|[%/]$)/u : /^(?:[([]|[%/]$)/;
  return phrasesOf(
    header,
    (left, right, at) =>
      (textOf(left) !== '/' && !secondPart.test(textOf(right))) ||
      (rows.length > 1 && parted[at]!.length === rows.length) ||
      (rows.length > 0 && rows.every((row) => hasValuesApart([left, right], row))),
  );
}

/** Joins each word that has no values under it to its neighbour, if the two look like one padded name. */
function joinBlankWords(words: Words, rows: readonly Words[]): Names {
  const values = new Coverage(rows);
  const isPadding = (position: number, neighbour: Word | undefined) =>
    neighbour !== undefined &&
    values.at(position) === 0 &&
    (position < neighbour.start || position >= neighbour.end);
  const phrases = phrasesOf(words);
  const isTwoWordName = (left: Word, right: Word) =>
    /\p{Ll}/u.test(textOf(left)) &&
    phrases.some(({ start, end }) => start === left.start && end === right.end);
  let unsure: Word | undefined;
  const names = phrasesOf(words, (left, right, at) => {
    const [hasLeft, hasRight] = [values.most(left) > 0, values.most(right) > 0];
    if (hasLeft && hasRight) return true;
    if (hasRight && isTwoWordName(left, right)) return false;
    unsure ??= hasLeft ? right : left;
    if (hasLeft) return !(values.at(left.start) > 0 && isPadding(right.end + 1, words[at + 1]));
    const isFlushRight = values.at(right.end - 1) > 0 && values.at(right.end) === 0;
    return !(isFlushRight && isPadding(left.start - 2, words[at - 2]));
  });
  return { names, unsure };
}

export function findNames(header: Words, rows: readonly Words[]): Names {
  if (hasWideGaps(header, rows)) {
    const parted = partings(header, rows);
    const followsNumbers = (at: number) =>
      parted[at]!.filter((left) => /^[\d.]+%?$/.test(textOf(left))).length;
    const isApart = (at: number) => rows.length > 0 && followsNumbers(at) === rows.length;
    return { names: phrasesOf(header, (_left, _right, at) => isApart(at)) };
  }
  const words = joinBySpelling(header, rows);
  if (rows.length > 0 && shareOf(rows, (row) => cellsByWord(row, words)) >= 0.8) {
    return { names: words, byWord: true };
  }
  const parted = partings(words, rows);
  const crossings = (left: Word, right: Word) =>
    rows.filter((row) => row.some(({ start, end }) => start < left.end && end > right.start))
      .length;
  const uncrossed = phrasesOf(
    words,
    (left, right, at) => crossings(left, right) <= parted[at]!.length,
  );
  return joinBlankWords(uncrossed, rows);
}
