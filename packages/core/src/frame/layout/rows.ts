import { CELL_BYTES, memoryGuard } from '../../memory.js';
import type { BorderRule } from '../../plain/border.js';
import type { FrameRow } from '../design.js';
import type { MeasuredSection } from '../measure/section.js';
import type { MeasuredTable } from '../measure/table.js';
import { CellLines } from './cell-lines.js';
import type { RowFormatter } from './row-formatters.js';
import { chooseRules } from './rules.js';

/** The result of the layout stage: one row, ready to draw. */
export interface RowLayout {
  readonly row: FrameRow;
  readonly formatter: RowFormatter;
  readonly rulesAbove: readonly BorderRule[];
  /** By column. A spanning cell stands in each column and row that it covers. */
  readonly cells: readonly CellLines[];
  readonly lineCount: number;
}

/**
 * Lays out the row at `first`, and those that row spans tie to it. A rule between two of them is a
 * line that the spanning cells can use; what they still lack is added to their last row.
 */
export function layOutRows(
  { table, design }: MeasuredTable,
  formatterOf: (section: MeasuredSection, index: number) => RowFormatter,
  section: MeasuredSection,
  first: number,
  above: FrameRow | undefined,
): RowLayout[] {
  const { part, texts, widths } = section;
  const count = table.columns.length;
  const guard = memoryGuard();
  const layouts: RowLayout[] = [];

  for (let index = first, last = first, top = 0; index <= last; index++) {
    const details = section.details.get(index);
    const formatter = formatterOf(section, index);
    const cells: CellLines[] = layouts.at(-1)?.cells.slice() ?? Array(count);
    let height = details?.height ?? (part === 'body' ? table.height : undefined) ?? 1;
    let startsSpan = false;
    for (const cellFormatter of formatter.cells) {
      const { column, colSpan, rowSpan } = cellFormatter.cell;
      const width = widths[index * count + column]!;
      const given = section.unprepared?.[index]?.[column];
      const lines =
        (given && cellFormatter.preparedLines(given, width, details?.cells[column])) ||
        cellFormatter.lines(texts[index]![column]!, width, section.ascii[index] === 1);
      guard((lines.length + colSpan) * CELL_BYTES);
      const cell = new CellLines(cellFormatter, lines, index);
      for (let at = column; at < column + colSpan; at++) cells[at] = cell;
      if (rowSpan === 1) height = Math.max(height, cell.height);
      startsSpan ||= colSpan * rowSpan > 1;
      last = Math.max(last, cell.lastRow);
    }

    const endsSpan = details?.cells.some(
      (cell) => cell && cell.colSpan * cell.rowSpan > 1 && cell.row + cell.rowSpan - 1 === index,
    );
    const row = { part, index: section.offset + index, height, details, startsSpan, endsSpan };
    const rulesAbove = chooseRules(design, above, row);
    top += rulesAbove.length;
    for (const { cell } of formatter.cells) cells[cell.column]!.top = top;

    let bottom = top + height;
    for (const cell of cells)
      if (cell.lastRow === index) bottom = Math.max(bottom, cell.top + cell.height);
    for (let at = 0; at < count; at += cells[at]!.colSpan) {
      const cell = cells[at]!;
      if (cell.lastRow === index) cell.alignVertically(bottom - cell.top);
    }
    layouts.push({ row, formatter, rulesAbove, cells, lineCount: bottom - top });
    above = row;
    top = bottom;
  }
  return layouts;
}
