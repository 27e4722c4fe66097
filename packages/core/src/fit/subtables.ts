import type { FrameDesign, SubtableDrawer } from '../frame/design.js';
import { toMeasuredFrame } from '../frame/measured-frame.js';
import type { TableModel } from '../model/model.js';
import type { TableWriter } from '../renderer/writer.js';
import { joinChunks, writeTable } from '../renderer/writer.js';
import { sum } from './arithmetic.js';
import type { FitOptions } from './options.js';
import { ColumnWidths } from './widths/column-widths.js';

/** Draws tables within cells in the outer table's design, each fitted to the room that it gets. */
export function subtableDrawer(
  outer: FrameDesign,
  { tooWide }: FitOptions,
  fitTable: (table: TableModel, design: FrameDesign, options: FitOptions) => TableWriter,
): SubtableDrawer {
  // Fitting asks for each table at several widths, and again at every level above it.
  const drawn = new WeakMap<TableModel, Record<string, unknown>>();
  function once<Result>(table: TableModel, key: number | 'readable', make: () => Result): Result {
    const known = drawn.get(table) ?? {};
    drawn.set(table, known);
    known[key] ??= make();
    return known[key] as Result;
  }

  const subtables: SubtableDrawer = {
    draw: (table, maxWidth) =>
      once(table, maxWidth, () => {
        if (maxWidth < Infinity) maxWidth = Math.max(maxWidth, narrowestBlock(table));
        return joinChunks(writeTable(fitTable(table, design, { maxWidth, tooWide }), table));
      }),
    readableWidth: (table) =>
      once(table, 'readable', () => {
        const frame = toMeasuredFrame(table, design);
        return frame.overhead + sum(frame.words().widths());
      }),
  };
  /** With less room than this, a table is not split at all. */
  function narrowestBlock(table: TableModel): number {
    const sizing = new ColumnWidths(toMeasuredFrame(table, design), 1);
    return Math.max(
      ...sizing.minimums.graphemes.map((width, at) => width + sizing.frame.overheadOf([at])),
    );
  }
  const { indent, finalNewline, noteWidth, adjustWidths, ...inner } = outer;
  const design = { ...inner, subtables };
  return subtables;
}
