import { graphemeEnd } from './graphemes.js';

/** After signs that follow a letter or digit, but not within a number or a time. */
const PART_END =
  /(?![-\u2013_.@/\\?&=:, ])(?<=[a-z\d\x80-\uffff][-\u2013_.@/\\?&=:,]+)(?!(?<=\d[.,:]|[=:,]-)\d)/iy;

function isPartEnd(text: string, at: number): boolean {
  PART_END.lastIndex = at;
  return PART_END.test(text) && (text.charCodeAt(at) < 0x300 || graphemeEnd(text, at - 1) === at);
}

/**
 * Where to split a word that runs from `start` past `end`. Best is after a slash or an `@`, if that
 * keeps the next name whole; then after another sign; and last of all at `end`.
 */
export function lastPartEnd(text: string, start: number, end: number): number {
  let sign = 0;
  for (let at = end; at > start; at--) {
    if (!isPartEnd(text, at)) continue;
    if ('/\\@'.includes(text[at - 1]!)) {
      const isWhole = text.slice(at, at + end - start).search(/[/\\ ]|$/) < end - start;
      return isWhole ? at : sign || at;
    }
    sign ||= at;
  }
  return sign || end;
}

/** The parts of a word that it reads well split between. Dates, times and ranges have one. */
export function wordParts(word: string): string[] {
  const parts = [];
  let start = 0;
  if (/[-\u2013_.@/\\?&=:,]./.test(word) && /[a-zA-SU-Y\xc0-\u2000]/.test(word)) {
    for (let at = 2; at < word.length; at++) {
      if (!isPartEnd(word, at)) continue;
      parts.push(word.slice(start, at));
      start = at;
    }
  }
  return [...parts, word.slice(start)];
}
