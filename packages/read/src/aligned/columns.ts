import { type Column, cellsByPlace } from './cells.js';
import { Coverage } from './coverage.js';
import { type Span, shareOf, textOf, type Words, wordsUnder } from './words.js';

const widthOf = ({ start, end }: Span) => end - start;

/** The stretches that gaps leave between them. */
const between = (gaps: readonly Span[], { start, end }: Span): Span[] =>
  [...gaps, { start: end }].map((gap, at) => ({
    start: gaps[at - 1]?.end ?? start,
    end: gap.start,
  }));

/** Notes which of the columns have values of several words. */
export function withSpaces(columns: readonly Column[], rows: readonly Words[]): Column[] {
  const cells = rows.map((row) => cellsByPlace(row, columns));
  return columns.map((column, at) => ({
    ...column,
    hasSpaces: cells.some((row) => textOf(row[at]).includes(' ')),
  }));
}

/** The gap at which the values under one name end and those under the next begin. */
function gapBetween(left: Span, right: Span, text: Coverage): Span {
  const gaps = text.gaps({ start: left.end, end: right.start });
  const fewest = Math.min(...gaps.map((gap) => text.spacesIn(gap)));
  const likely = gaps.filter((gap) => text.spacesIn(gap) === fewest);
  // Values that stand flush right end where their name does.
  const isFlushRight = text.at(left.end - 1) > text.at(left.start) || text.at(left.start - 1) > 0;
  if (isFlushRight && likely[0]?.start === left.end) return likely[0];
  const isFlushLeft = text.at(right.start) > 1 && likely.at(-1)?.end === right.start;
  if (isFlushLeft || fewest > 0) return likely.at(-1)!;
  return likely.sort((a, b) => widthOf(b) - widthOf(a))[0] ?? { start: left.end, end: left.end };
}

/** A column for each name, and one for any labels to the left of them, as `free` and pandas have. */
export function columnsUnder(names: readonly Span[], rows: readonly Words[]): Column[] {
  const isInPlace = (row: Words) =>
    wordsUnder(names, row).every(
      (words, at) => (words.at(-1)?.end ?? 0) <= (names[at + 1]?.start ?? Infinity),
    );
  const placed = rows.filter(isInPlace);
  const text = new Coverage([names, ...placed]);
  const gaps = names.slice(1).map((name, at) => gapBetween(names[at]!, name, text));
  const start = Math.min(names[0]!.start, ...placed.map(([first]) => first!.start));
  const afterLabels = text
    .gaps({ start, end: names[0]!.start })
    .findLast((gap) => text.at(gap.start) === 0 && text.spacesIn(gap) < placed.length);
  const hasLabels =
    afterLabels &&
    shareOf(rows, ([first]) => first!.end <= afterLabels.start) === 1 &&
    text.most(names[0]!) > 1;
  const spans = between(hasLabels ? [afterLabels, ...gaps] : gaps, { start, end: text.width });
  const named = spans.map((span, at) => ({ ...span, name: names[hasLabels ? at - 1 : at] }));
  return withSpaces(named, placed);
}

/** The columns of rows that have no header: whatever stands between the gaps that they all leave. */
export function columnsOf(rows: readonly Words[]): Column[] {
  const text = new Coverage(rows);
  const whole = { start: Math.min(...rows.map(([first]) => first!.start)), end: text.width };
  const gaps = text.gaps(whole).filter((gap) => text.at(gap.start) === 0);
  const strips = between(gaps, whole);
  const words = rows.map((row) => wordsUnder(strips, row));
  const filled = strips.map((_, at) => words.filter((row) => row[at]!.length > 0).length);
  // Where text of uneven length runs on in some rows, a gap is a space that they have by chance.
  let isUneven = false;
  const isBoundary = (gap: Span, at: number) => {
    const isProse = words.some((row) => row[at]!.length > 1);
    isUneven ||= isProse || text.at(gap.start - 1) < filled[at]!;
    const runsOn = text.spacesIn(gap) === filled[at + 1];
    if (isUneven && runsOn && (isProse || filled[at + 1]! < rows.length)) return false;
    isUneven = false;
    return true;
  };
  return withSpaces(between(gaps.filter(isBoundary), whole), rows);
}
