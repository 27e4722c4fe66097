import { Box } from './box.js';
import type { MeasuredSection } from './measure.js';
import type { Ruling } from './ruling.js';
import type { Seating } from './seating.js';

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
  seating: Seating,
  ruling: Ruling,
): Band[] {
  const count = seating.widths.length;
  const leastHeight = section.kind === 'body' ? seating.layout.table.height : undefined;
  const bands: Band[] = [];

  for (let index = first, last = first, top = 0; index <= last; index++) {
    if (index > first && ruling.within(section, index, ruling.wantsBelow(section, index - 1)))
      top++;
    const boxes: Box[] = bands.at(-1)?.boxes.slice() ?? Array(count);
    for (const seat of seating.of(section, index)) {
      const { column, colSpan, rowSpan } = seat.cell;
      const width = section.widths[index * count + column]!;
      const lines = seat.linesOf(section.texts[index]![column]!, width, section.ascii[index] === 1);
      const box = new Box(seat, lines, top, index + rowSpan - 1);
      for (let at = column; at < column + colSpan; at++) boxes[at] = box;
      last = Math.max(last, box.lastRow);
    }

    let bottom = top + (section.details.get(index)?.height ?? leastHeight ?? 1);
    for (const box of boxes)
      if (box.lastRow === index) bottom = Math.max(bottom, box.top + box.height);
    for (let at = 0; at < count; at += boxes[at]!.colSpan) {
      if (boxes[at]!.lastRow === index) boxes[at]!.stretch(bottom - boxes[at]!.top);
    }
    bands.push({ boxes, height: bottom - top });
    top = bottom;
  }
  return bands;
}
