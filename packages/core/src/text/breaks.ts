import { graphemeEnd } from './graphemes.js';
import type { TextMeasurer } from './measurer.js';
import { lastPartEnd } from './word-parts.js';
import { forEachWord, isTiedSpace } from './words.js';

/** The start and end of a piece of visible text. */
export type Range = readonly [start: number, end: number];

/** Where the longest run of whole graphemes from `start` that fits `room` ends, up to `limit`. */
export function fittingEnd(
  text: string,
  start: number,
  limit: number,
  room: number,
  measurer: TextMeasurer,
): number {
  let end = start;
  for (let used = 0; end < limit; ) {
    const next = graphemeEnd(text, end);
    used += measurer.width(text.slice(end, next));
    if (used > room) break;
    end = next;
  }
  return end;
}

/** Where a line from `start` ends. A grapheme that is wider than `width` gets a line to itself. */
function lineEnd(
  text: string,
  start: number,
  limit: number,
  width: number,
  measurer: TextMeasurer,
): number {
  return Math.max(fittingEnd(text, start, limit, width, measurer), graphemeEnd(text, start));
}

/** Breaks anywhere between graphemes. */
export function breakAnywhere(text: string, width: number, measurer: TextMeasurer): Range[] {
  const ranges: Range[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = lineEnd(text, start, text.length, width, measurer);
    ranges.push([start, end]);
  }
  return ranges;
}

/**
 * The indent to repeat on each line of a wrapped text. There is none if it would split a word that
 * could be whole, or if it takes most of the line from a word that could not.
 */
export function keptIndent(text: string, width: number, measurer: TextMeasurer): number {
  const indent = indentOf(text);
  const widest = widestWordIn(text, measurer);
  return indent + (widest > width ? indent + 1 : widest) <= width ? indent : 0;
}

export const indentOf = (text: string) => (text[0] === ' ' ? Math.max(0, text.search(/[^ ]/)) : 0);

/** The width of the widest word of a visible line. */
export function widestWordIn(text: string, measurer: TextMeasurer): number {
  let widest = 0;
  forEachWord(text, (start, end) => {
    widest = Math.max(widest, measurer.width(text.slice(start, end)));
  });
  return widest;
}

/** Fills lines greedily. Spaces at a break are dropped; a word too long for any line is split. */
export function breakAtWords(
  text: string,
  width: number,
  measurer: TextMeasurer,
  from: number,
): Range[] {
  const ranges: Range[] = [];
  let start = from;
  let end = from;
  let used = 0;
  let lastGap: Range = [from, from];
  forEachWord(text, (wordStart, wordEnd) => {
    const wordWidth = measurer.width(text.slice(wordStart, wordEnd));
    // An ideographic space is twice as wide as a plain one.
    for (let at = end; at < wordStart; at++) used += text[at] === '\u3000' ? 2 : 1;
    used += wordWidth;
    if (!isTiedSpace(text, end)) lastGap = [end, wordStart];
    else if (used > width && lastGap[0] > start) {
      ranges.push([start, lastGap[0]]);
      start = lastGap[1];
      used = measurer.width(text.slice(start, wordEnd));
    }
    if (used > width) {
      if (end > start) ranges.push([start, end]);
      start = wordStart;
      used = wordWidth;
      if (wordWidth > width) {
        for (let cut = lineEnd(text, start, wordEnd, width, measurer); cut < wordEnd; ) {
          cut = lastPartEnd(text, start, cut);
          ranges.push([start, cut]);
          start = cut;
          cut = lineEnd(text, start, wordEnd, width, measurer);
        }
        used = measurer.width(text.slice(start, wordEnd));
      }
    }
    end = wordEnd;
  });
  ranges.push([start, end]);
  return ranges;
}
