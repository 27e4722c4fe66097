import { cellsOf, type ResolvedCell } from '../../model/cells.js';
import type { TableModel } from '../../model/model.js';
import type { FrameDesign } from '../design.js';
import type { MeasuredSection } from './section.js';

/** The cells of a row, aligned as the design says. A header that spans columns is centred. */
export function alignedCells(
  { table, design }: { table: TableModel; design: FrameDesign },
  section: MeasuredSection,
  index: number,
): ResolvedCell[] {
  const row = section.details.get(index);
  const isHeader = section.kind === 'header';
  const byDesign = design.rowDefaults?.(section.offset + index, section.part, row)?.align;
  const cells = cellsOf(table, section, index);
  for (const cell of cells) {
    const own = row?.cells[cell.column]?.align ?? row?.align;
    const align = own ?? byDesign ?? (isHeader && cell.colSpan > 1 ? 'center' : cell.align);
    cell.align = isHeader && align === 'decimal' ? 'right' : align;
  }
  return cells;
}
