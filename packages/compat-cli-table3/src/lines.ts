import { CELL_BYTES, memoryReserver } from '@tablewright/core/internal';
import type { Cell } from './cells.js';
import { checkCellCount } from './limits.js';
import type { Options } from './options.js';
import { extent, type Layout } from './sizes.js';
import { cutLine } from './text/cut.js';
import { safeLine } from './text/safe-line.js';
import { encloseLines, inLink } from './text/styles.js';
import { wrapAtCharacters, wrapAtWords } from './text/wrap.js';

/**
 * Wraps the cells that ask for it and begin in a column with a width. They wrap at the sum of the
 * widths given, which for a span is less than it has.
 */
export function wrapCells(
  { grid, widths, dividers }: Pick<Layout, 'grid' | 'widths' | 'dividers'>,
  colWidths: readonly unknown[],
): void {
  const reserve = memoryReserver();
  for (const cell of grid.cells) {
    const { column, colSpan, format } = cell;
    if (!format.wrapAt || !colWidths[column]) continue;
    const padding = format.paddingLeft + format.paddingRight;
    let given = 0;
    for (let at = column; at < column + colSpan; at++) given += Number(colWidths[at]);
    const limit = Number.isNaN(given) ? Infinity : Math.max(1, given - padding);
    const room = extent(widths, dividers, column, column + colSpan) - padding;
    const lines = cell.lines ?? [cell.text];
    // Wrapping anywhere holds each character by itself.
    reserve((cell.text.length / (format.wrapAt === 'word' ? limit : 1)) * CELL_BYTES);
    cell.lines =
      format.wrapAt === 'word'
        ? wrapAtWords(lines, limit)
        : wrapAtCharacters(lines, limit, Math.max(limit, room));
  }
}

/**
 * How many blank lines go above the text. cli-table3 aligns as if there were a line between any two
 * rows. That is followed unless some of the text would fall on a line that is not drawn.
 */
export function linesAbove(cell: Cell, { heights, rules }: Layout, options: Options): number {
  const [start, end] = [cell.row, cell.row + cell.rowSpan];
  const height = extent(heights, rules, start, end);
  const count = Math.min(cell.lines?.length ?? 1, height);
  const align = cell.options?.vAlign || options.rowAligns?.[start];
  const offsetIn = (height: number) =>
    align === 'bottom' ? height - count : align === 'center' ? Math.ceil((height - count) / 2) : 0;
  if (cell.rowSpan === 1) return offsetIn(height);
  const top = offsetIn(height + rules.slice(start + 1, end).filter((rule) => !rule).length);
  let skipped = 0;
  for (let row = start + 1, at = heights[start]!; row < end; at += 1 + heights[row++]!) {
    if (!rules[row] && at < top) skipped++;
    else if (!rules[row] && at < top + count) return offsetIn(height);
  }
  return top - skipped;
}

/** The lines of a cell, as many as it is high and each cut to `room`. */
export function cellLines(cell: Cell, room: number, layout: Layout, options: Options): string[] {
  const { row, link } = cell;
  const { ellipsis, truncate } = cell.format;
  const height = extent(layout.heights, layout.rules, row, row + cell.rowSpan);
  const all = encloseLines(cell.lines ?? [cell.text]);
  const count = Math.min(all.length, height);
  const top = linesAbove(cell, layout, options);
  const lines = new Array<string>(height).fill('');
  for (let at = 0; at < count; at++) {
    const line = link ? inLink(all[at]!, link) : all[at]!;
    const more = at === height - 1 && all.length > height ? ellipsis : '';
    const shown = truncate ? safeLine(truncate(line + more, room, ellipsis)) : line + more;
    lines[top + at] = cutLine(shown, room, ellipsis);
  }
  return lines;
}

/** Leaving out borders: the first line of each row and of what follows, and the row of each line. */
export function numberLines({ widths, heights }: Layout) {
  const firstLines = [0];
  for (const height of heights) firstLines.push(firstLines.at(-1)! + height);
  const count = firstLines.at(-1)!;
  checkCellCount(count, widths.length);
  memoryReserver()(count * (CELL_BYTES / 2 + widths.length * 8));
  const rowOfLine: number[] = [];
  for (let row = 0; row < heights.length; row++)
    while (rowOfLine.length < firstLines[row + 1]!) rowOfLine.push(row);
  return { firstLines, rowOfLine };
}
