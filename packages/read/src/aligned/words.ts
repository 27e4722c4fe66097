import { displayWidth } from '@tablewright/core';
import { TAB_STOP } from '../text/cut-at.js';

/** A stretch of a line, in terminal columns from 0. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A run of characters without a space, or several such, which also knows its place in the string. */
export interface Word extends Span {
  readonly line: string;
  readonly from: number;
  readonly to: number;
}

/** The words of a line. */
export type Words = readonly Word[];

export function wordsOf(line: string): Word[] {
  const isAscii = /^[ -~]*$/.test(line);
  const words: Word[] = [];
  let shift = 0;
  for (const { 0: text, index: from } of line.matchAll(/[^ \t\xa0]+|\t/g)) {
    const start = from + shift;
    if (text === '\t') {
      shift += TAB_STOP - 1 - (start % TAB_STOP);
      continue;
    }
    if (!isAscii) shift += displayWidth(text) - text.length;
    const to = from + text.length;
    words.push({ start, end: to + shift, line, from, to });
  }
  return words;
}

export const textOf = (word: Word | undefined): string =>
  word?.line.slice(word.from, word.to) ?? '';

export const join = ({ start, line, from }: Word, { end, to }: Word): Word => ({
  start,
  end,
  line,
  from,
  to,
});

/** Joins each word that is one space after the one before to it, unless `isApart` says otherwise. */
export function phrasesOf(
  words: Words,
  isApart?: (left: Word, right: Word, at: number) => boolean,
): Word[] {
  const phrases: Word[] = [];
  for (const [at, word] of words.entries()) {
    const before = words[at - 1];
    if (before?.end === word.start - 1 && !isApart?.(before, word, at)) {
      phrases.push(join(phrases.pop()!, word));
    } else phrases.push(word);
  }
  return phrases;
}

/** Whether one stands flush left or flush right under the other. */
export const linesUp = (a: Span, b: Span): boolean => a.start === b.start || a.end === b.end;

/** For each of some spans, from left to right, the words of a line that stand under it. */
export function wordsUnder(spans: readonly Span[], words: Words): Words[] {
  let first = 0;
  return spans.map(({ start, end }) => {
    while (first < words.length && words[first]!.end <= start) first++;
    let last = first;
    while (last < words.length && words[last]!.start < end) last++;
    return words.slice(first, last);
  });
}

/** From 0 to 1, how many of the items pass a test. */
export const shareOf = <Item>(items: readonly Item[], test: (item: Item) => unknown): number =>
  items.length === 0 ? 1 : items.filter(test).length / items.length;
