import type { ColumnLayout, Style } from '../input/attributes.js';
import type { CellDetails, Section, TableModel } from './model.js';

/** A cell with everything that it inherits from its row, its column and the table. */
export interface ResolvedCell extends CellDetails {
  text: string;
  value: unknown;
  column: number;
  colSpan: number;
  rowSpan: number;
}

/** Lays one style over another. */
export function mergeStyles(under: Style | undefined, over: Style | undefined): Style | undefined {
  return under && over ? { ...under, ...over } : (over ?? under);
}

/** The cells that begin in one row, from left to right. Slots covered by a span are left out. */
export function cellsOf(table: TableModel, section: Section, index: number): ResolvedCell[] {
  const texts = section.texts[index]!;
  const row = section.details.get(index);
  const cells: ResolvedCell[] = [];
  table.columns.forEach((column, at) => {
    const own = row?.cells[at];
    if (own && (own.row !== index || own.column !== at)) return;
    const inherited = mergeStyles(
      table.style,
      section.kind === 'header' ? undefined : column.style,
    );
    cells.push({
      text: texts[at]!,
      value: section.values[index]![at],
      column: at,
      colSpan: own?.colSpan ?? 1,
      rowSpan: own?.rowSpan ?? 1,
      align: own?.align ?? row?.align ?? column.align,
      valign: own?.valign ?? row?.valign ?? column.valign,
      padding: own?.padding ?? row?.padding ?? column.padding,
      vpadding: own?.vpadding ?? row?.vpadding ?? column.vpadding,
      style: mergeStyles(mergeStyles(inherited, row?.style), own?.style),
      link: own?.link,
      hints: own?.hints,
      guides: own?.guides,
      subtable: own?.subtable,
    });
  });
  return cells;
}

export const isTruncated = ({ overflow, truncateAt }: ColumnLayout) =>
  overflow === 'truncate' || truncateAt !== undefined;
