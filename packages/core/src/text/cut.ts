import { wrapAscii } from './ascii.js';
import { breakAnywhere, breakAtWords, fittingEnd, keptIndent, type Range } from './breaks.js';
import { encloseLines } from './escapes.js';
import { graphemeEnd } from './graphemes.js';
import type { TextMeasurer } from './measurer.js';

export type BreakAt = 'word' | 'character';
export type CutAt = 'start' | 'middle' | 'end';

/** A line as its visible text, and what takes no room, with the offsets in that text. */
interface MarkedLine {
  readonly text: string;
  readonly marks: readonly (readonly [offset: number, mark: string])[];
}

/** @internal */
export function separateMarks(line: string, measurer: TextMeasurer): MarkedLine {
  const marks: [number, string][] = [];
  if (!measurer.options.markup && !line.includes('\x1b')) return { text: line, marks };
  let removed = 0;
  const text = line.replace(measurer.invisible, (mark, ...rest) => {
    marks.push([rest.find(Number.isInteger) - removed, mark]);
    removed += mark.length;
    return '';
  });
  return { text, marks };
}

/** The ranges of a line with their marks back in. A mark between two ranges joins the first. */
function slices({ text, marks }: MarkedLine, ranges: readonly Range[]): string[] {
  let next = 0;
  return ranges.map(([start, end], index) => {
    const limit = ranges[index + 1]?.[0] ?? Infinity;
    let piece = '';
    for (; next < marks.length && marks[next]![0] < limit; next++) {
      const [offset, mark] = marks[next]!;
      const stop = Math.max(start, Math.min(offset, end));
      piece += text.slice(start, stop) + mark;
      start = stop;
    }
    return piece + text.slice(start, end);
  });
}

/** @internal Wraps a line from `toLines` that is wider than `width`. */
export function wrapLine(
  line: string,
  width: number,
  measurer: TextMeasurer,
  at: BreakAt = 'word',
): string[] {
  return at === 'word' && line[0] !== ' ' && measurer.isAscii(line)
    ? wrapAscii(line, width)
    : wrapAnyLine(line, width, measurer, at);
}

/** @internal The same without the short cut for ASCII, which a renderer that seldom wraps need not bundle. */
export function wrapAnyLine(
  line: string,
  width: number,
  measurer: TextMeasurer,
  at: BreakAt,
): string[] {
  const marked = separateMarks(line, measurer);
  const { text } = marked;
  const isIndented = at === 'word' && text[0] === ' ';
  const indent = isIndented ? keptIndent(text, width, measurer) : 0;
  const ranges = (at === 'word' ? breakAtWords : breakAnywhere)(
    text,
    width - indent,
    measurer,
    indent,
  );
  return encloseLines(slices(marked, ranges)).map((piece) => ' '.repeat(indent) + piece);
}

/**
 * Cuts a line from `toLines` that is wider than `width`, and puts the ellipsis in the place of what
 * is left out. Where the ellipsis itself is too wide, dots stand for it.
 * @internal
 */
export function truncateLine(
  line: string,
  width: number,
  measurer: TextMeasurer,
  ellipsis = '…',
  at: CutAt = 'end',
): string {
  const { text, marks } = separateMarks(line, measurer);
  const sign = measurer.width(ellipsis) <= width ? ellipsis : '.'.repeat(width);
  const room = width - measurer.width(sign);
  const fitting = (columns: number) => fittingEnd(text, 0, text.length, columns, measurer);
  const end = at === 'start' ? 0 : fitting(at === 'end' ? room : room >> 1);
  const excess = () => measurer.width(text.slice(0, end)) + measurer.width(text) - room;
  const start = at === 'end' ? text.length : graphemeEnd(text, fitting(excess() - 1));
  // The sign takes the colour of the text before it, so marks past a cut end are dropped.
  const kept = { text, marks: marks.filter(([offset]) => at !== 'end' || offset < end) };
  const pieces = slices(kept, [
    [0, end],
    [start, text.length],
  ]);
  return encloseLines([pieces.join(sign)])[0]!;
}
