// In printable ASCII a width is a length, so these need look at few of the characters. They give the
// same answers as the general code in breaks.ts.

import { lastPartEnd } from './word-parts.js';
import { isTiedSpace } from './words.js';

const SPACE = 0x20;

/** Wraps at words a line that is longer than `width` and has no indent. */
export function wrapAscii(text: string, width: number): string[] {
  const lines: string[] = [];
  let limit = text.length;
  while (limit > 0 && text.charCodeAt(limit - 1) === SPACE) limit--;

  let start = 0;
  for (const room = Math.max(1, width); limit - start > room; ) {
    let end = start + room;
    let tied = 0;
    for (; end > start; end--) {
      if (text.charCodeAt(end) !== SPACE) continue;
      if (!isTiedSpace(text, end)) break;
      tied ||= end;
    }
    if (end === start) end = tied || lastPartEnd(text, start, start + room);
    else while (text.charCodeAt(end - 1) === SPACE) end--;
    lines.push(text.slice(start, end));
    for (start = end; text.charCodeAt(start) === SPACE; ) start++;
  }
  lines.push(text.slice(start, limit));
  return lines;
}

/** The length of the longest word, or `known` if none is longer. */
export function longestAsciiWord(text: string, known: number): number {
  // A longer word must cover the character `known` places on, so the search can leap.
  for (let start = 0; start + known < text.length; ) {
    let at = start + known;
    while (at >= start && text.charCodeAt(at) !== SPACE) at--;
    if (at < start) {
      at = text.indexOf(' ', start + known);
      if (at < 0) at = text.length;
      known = at - start;
    }
    start = at + 1;
  }
  return known;
}
