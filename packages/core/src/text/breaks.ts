import { lastJoint } from './joints.js';
import type { Ruler } from './ruler.js';

/** The start and end of a piece of visible text. */
export type Range = readonly [start: number, end: number];

const SPACE = 0x20;

/** Where the longest run of whole graphemes from `start` that fits `room` ends, up to `limit`. */
export function fittingEnd(
  text: string,
  start: number,
  limit: number,
  room: number,
  ruler: Ruler,
): number {
  let end = start;
  for (let used = 0; end < limit; ) {
    const next = ruler.meter.graphemeEnd(text, end);
    used += ruler.width(text.slice(end, next));
    if (used > room) break;
    end = next;
  }
  return end;
}

/** Where a line from `start` ends. A grapheme that is wider than `width` gets a line to itself. */
function lineEnd(text: string, start: number, limit: number, width: number, ruler: Ruler): number {
  return Math.max(
    fittingEnd(text, start, limit, width, ruler),
    ruler.meter.graphemeEnd(text, start),
  );
}

/** Breaks anywhere between graphemes. */
export function breakAnywhere(text: string, width: number, ruler: Ruler): Range[] {
  const ranges: Range[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = lineEnd(text, start, text.length, width, ruler);
    ranges.push([start, end]);
  }
  return ranges;
}

/** Calls `visit` for each run of text between spaces. A space that carries a mark is text. */
export function forEachWord(
  text: string,
  ruler: Ruler,
  visit: (start: number, end: number) => void,
): void {
  const { meter } = ruler;
  let start = 0;
  for (let at = 0; at < text.length; ) {
    const code = text.charCodeAt(at);
    const next =
      code < 0x300 && text.charCodeAt(at + 1) < 0x300 ? at + 1 : meter.graphemeEnd(text, at);
    if (code === SPACE && next === at + 1) {
      if (at > start) visit(start, at);
      start = next;
    }
    at = next;
  }
  if (text.length > start) visit(start, text.length);
}

/** Fills lines greedily. Spaces at a break are dropped; a word too long for any line is split. */
export function breakAtWords(text: string, width: number, ruler: Ruler): Range[] {
  const ranges: Range[] = [];
  let [start, end, used] = [0, 0, 0];
  forEachWord(text, ruler, (wordStart, wordEnd) => {
    const wordWidth = ruler.width(text.slice(wordStart, wordEnd));
    used += wordStart - end + wordWidth;
    if (used > width) {
      if (end > start) ranges.push([start, end]);
      start = wordStart;
      used = wordWidth;
      if (wordWidth > width) {
        for (let cut = lineEnd(text, start, wordEnd, width, ruler); cut < wordEnd; ) {
          cut = lastJoint(text, start, cut);
          ranges.push([start, cut]);
          start = cut;
          cut = lineEnd(text, start, wordEnd, width, ruler);
        }
        used = ruler.width(text.slice(start, wordEnd));
      }
    }
    end = wordEnd;
  });
  ranges.push([start, end]);
  return ranges;
}
