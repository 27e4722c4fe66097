import { type PlacedCell, pad } from '@tablewright/core';
import { bodyModel } from '@tablewright/core/internal';
import type { Cell } from './cells.js';
import type { Format } from './format.js';
import { cellLines, numberLines } from './lines.js';
import type { Options } from './options.js';
import { extent, type Layout } from './sizes.js';
import { toAlign } from './style.js';

type Sides = readonly [left: number, right: number];

/** In a cell too narrow for both, the padding gives way to one column of text. */
function paddingIn(width: number, { paddingLeft, paddingRight }: Format, hasText: boolean): Sides {
  const most = hasText ? width - 1 : width;
  const left = Math.min(paddingLeft, most);
  return [left, Math.min(paddingRight, most - left)];
}

/** Whether a cell is one line that fits its column and needs nothing of its own. */
function isPlain(cell: Cell, { widths }: Layout): boolean {
  const { row, format } = cell;
  return (
    !cell.options &&
    !cell.lines &&
    !format.truncate &&
    cell.rowSpan * cell.colSpan === 1 &&
    format.paddingLeft + cell.textWidth + format.paddingRight <= widths[cell.column]! &&
    !(row === 0 && format.colorHead)
  );
}

/** The lines of any other cell, and how the painter is to place it. */
function layOutCell(cell: Cell, layout: Layout, options: Options) {
  const { row, column, colSpan, format } = cell;
  const width = extent(layout.widths, layout.dividers, column, column + colSpan);
  const align = toAlign(cell.options?.hAlign || options.colAligns?.[column]);
  const padding = paddingIn(width, format, cell.textWidth > 0 || cell.lines !== undefined);
  const room = width - padding[0] - padding[1];
  const lines = cellLines(cell, room, layout, options);
  const colorize = row === 0 && format.colorHead;
  if (!colorize) return { lines, align, padding } as const;

  // The colour of the head takes in the padding.
  const [left, right] = padding.map((count) => ' '.repeat(count));
  const colored = lines.map((line) => colorize(left + pad(line, room, align) + right));
  return { lines: colored, align, padding: [0, 0] } as const;
}

/**
 * The table as core's painter takes it. Each line is a row of the model's body, because the painter
 * is fastest on rows of one line. `rowOfLine` tells which row of the table it belongs to.
 */
export function toModel(layout: Layout, format: Format, options: Options) {
  const { grid, widths, heights } = layout;
  const columns = widths.map(
    (width, at) =>
      ({
        align: toAlign(options.colAligns?.[at]),
        padding: paddingIn(width, format, false),
      }) as const,
  );
  const { firstLines, rowOfLine } = numberLines(layout);
  const emptyLine = widths.map(() => '');
  const texts = rowOfLine.map(() => emptyLine.slice());

  const details = new Map<number, { cells: PlacedCell[] }>();
  function place(cell: PlacedCell): void {
    for (let line = cell.row; line < cell.row + cell.rowSpan; line++) {
      if (!details.has(line)) details.set(line, { cells: Array(widths.length) });
      details.get(line)!.cells.fill(cell, cell.column, cell.column + cell.colSpan);
    }
  }

  for (const cell of grid.cells) {
    const { row, column, rowSpan, colSpan } = cell;
    const first = firstLines[row]!;
    if (isPlain(cell, layout) && (heights[row] === 1 || !options.rowAligns?.[row])) {
      texts[first]![column] = cell.text;
      continue;
    }
    const { lines, align, padding } = layOutCell(cell, layout, options);
    const usual = columns[column]!;
    const isUsual =
      align === usual.align && padding[0] === usual.padding[0] && padding[1] === usual.padding[1];
    if (isUsual && rowSpan * colSpan === 1) {
      for (let at = 0; at < lines.length; at++) texts[first + at]![column] = lines[at]!;
    } else {
      texts[first]![column] = lines.join('\n');
      const lineCount = firstLines[row + rowSpan]! - first;
      place({ row: first, column, rowSpan: lineCount, colSpan, align, padding });
    }
  }

  const textWidths = columns.map(({ padding: [left, right] }, at) => widths[at]! - left - right);
  return { model: bodyModel(columns, texts, details), textWidths, rowOfLine };
}
