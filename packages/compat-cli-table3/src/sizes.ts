import { limits } from '@tablewright/core/internal';
import type { Cell } from './cells.js';
import type { Grid } from './grid.js';
import { wholeNumber } from './options.js';

/** A table with all its sizes. */
export interface Layout {
  readonly grid: Grid;
  /** With padding. */
  readonly widths: number[];
  readonly heights: number[];
  /** The width of the border on the left of each column. */
  readonly dividers: number[];
  /** The height of the border above each row, and then under the last: 1 or 0. */
  readonly rules: number[];
  /** Whether no border shows how wide the spans are, so that each divider counts as 1. */
  readonly isBorderless: boolean;
}

/** The room that a spanning cell needs in the columns, or rows, from `start` up to `end`. */
interface Span {
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

/** The columns or the rows of a table, while their sizes are worked out. */
interface Axis {
  /** 0 stands for a size that nothing has set yet. */
  readonly sizes: number[];
  readonly isFixed: (at: number) => boolean;
}

/** The size of several columns or rows together, with the border between them. */
export function extent(sizes: number[], borders: readonly number[], start: number, end: number) {
  let total = sizes[start]!;
  for (let at = start + 1; at < end; at++) total += borders[at]! + sizes[at]!;
  return total;
}

function startAxis(given: readonly unknown[], count: number, fix: (size: number) => number): Axis {
  const isFixed = (at: number) => typeof given[at] === 'number';
  const sizes = new Array<number>(count).fill(0);
  for (let at = 0; at < Math.min(count, given.length); at++)
    if (isFixed(at)) sizes[at] = fix((given[at] as number) || 1);
  return { sizes, isFixed };
}

function grow({ sizes, isFixed }: Axis, at: number, size: number): void {
  if (size > sizes[at]! && !isFixed(at)) sizes[at] = size;
}

/** Shares what a span lacks among its columns or rows. Each takes its part of the rest, rounded. */
function share(axis: Axis, borders: readonly number[], { start, end, size }: Span): void {
  let lacking = size - extent(axis.sizes, borders, start, end);
  const flexible: number[] = [];
  for (let at = start; at < end && lacking > 0; at++) if (!axis.isFixed(at)) flexible.push(at);
  flexible.forEach((at, index) => {
    const part = Math.round(lacking / (flexible.length - index));
    axis.sizes[at]! += part;
    lacking -= part;
  });
}

/**
 * Makes room for the spans, the last one first. Where nothing but spans begins, there is no sharing:
 * the last of them gives that column or row the size `alone`.
 */
function fitSpans(
  axis: Axis,
  borders: readonly number[],
  spans: readonly Span[],
  alone: (span: Span) => number,
): void {
  for (const { start, end } of spans) for (let at = start + 1; at < end; at++) grow(axis, at, 1);
  const unset = new Set(spans.map(({ start }) => start).filter((at) => axis.sizes[at] === 0));
  for (const span of [...spans].reverse()) {
    if (!unset.has(span.start)) share(axis, borders, span);
    else axis.sizes[span.start] ||= Math.max(1, alone(span));
  }
}

/** Widths with padding. `borders` has the width of the border on the left of each column. */
export function columnWidths(grid: Grid, given: readonly unknown[], borders: number[]): number[] {
  const axis = startAxis(given, grid.columnCount, (width) =>
    wholeNumber('colWidths', width, 1, limits.width),
  );
  const spans: Span[] = [];
  for (const { column, colSpan, textWidth, format } of grid.cells) {
    const size = format.paddingLeft + textWidth + format.paddingRight;
    if (colSpan === 1) grow(axis, column, size || 1);
    else spans.push({ start: column, end: column + colSpan, size });
  }
  fitSpans(axis, borders, spans, ({ size }) => size - 1);
  return axis.sizes;
}

const lineCount = (cell: Cell) => cell.lines?.length ?? 1;

/** Heights in lines. `rules` has 1 for each row that has a line above it, and otherwise 0. */
export function rowHeights(grid: Grid, given: readonly unknown[], rules: number[]): number[] {
  const axis = startAxis(given, grid.slots.length, (height) =>
    wholeNumber('rowHeights', Math.ceil(height), 1, limits.width),
  );
  const spans: Span[] = [];
  for (const cell of grid.cells) {
    const { row, rowSpan } = cell;
    if (rowSpan === 1) grow(axis, row, lineCount(cell) || 1);
    else spans.push({ start: row, end: row + rowSpan, size: lineCount(cell) });
  }
  // cli-table3 counts on a line between any two rows, and loses text where there is none.
  const everyRule = rules.map(() => 1);
  fitSpans(axis, everyRule, spans, () => 1);
  const shown = spans.map((span) => ({
    ...span,
    size: Math.min(span.size, extent(axis.sizes, everyRule, span.start, span.end)),
  }));
  for (const span of shown.reverse()) share(axis, rules, span);
  return axis.sizes;
}
