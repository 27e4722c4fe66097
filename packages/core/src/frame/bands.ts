import { Box } from './box.js';
import type { Layout } from './layout.js';
import type { MeasuredSection } from './measure.js';

/** One row, ready to draw. */
export interface Band {
  /** By column. A spanning cell's box stands in each column and row that it covers. */
  readonly boxes: readonly Box[];
  readonly height: number;
}

/**
 * Lays out the row at `first`, and those that row spans tie to it. A rule between two of them is a
 * line that the spanning cells can use; what they still lack is added to their last row.
 */
export function layOutBands(
  section: MeasuredSection,
  first: number,
  layout: Layout,
  widths: readonly number[],
  hasRuleAbove: (index: number) => boolean,
): Band[] {
  const { table, design } = layout;
  const bands: Band[] = [];
  let open: { box: Box; top: number; lastRow: number }[] = [];
  let top = 0;

  for (let index = first; index === first || open.length > 0; index++) {
    if (index > first && hasRuleAbove(index)) top++;
    const style = design.rowStyle?.(section.offset + index, section.part);
    for (const cell of layout.cells(section, index)) {
      const width = section.widths[index * widths.length + cell.column]!;
      const box = new Box(cell, width, section, style, layout, widths);
      open.push({ box, top, lastRow: index + cell.rowSpan - 1 });
    }

    const boxes: Box[] = Array(widths.length);
    let height =
      section.details.get(index)?.height ?? (section.kind === 'body' ? table.height : 1) ?? 1;
    for (const { box, top: start, lastRow } of open) {
      for (let at = 0; at < box.cell.colSpan; at++) boxes[box.cell.column + at] = box;
      if (lastRow === index) height = Math.max(height, start + box.height - top);
    }
    top += height;
    open = open.filter(({ box, top: start, lastRow }) => {
      if (lastRow === index) box.stretch(top - start);
      return lastRow > index;
    });
    bands.push({ boxes, height });
  }
  return bands;
}
