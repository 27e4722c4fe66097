import type { TableModel } from '../model/model.js';
import { translateDeprecated } from './deprecated-settings.js';
import type { FrameDesign } from './design.js';
import { type FrameWriter, openFrame } from './draw/writer.js';
import { measureTable, reservedWidths } from './measure/table.js';
import { type MeasuredFrame, toMeasuredFrame } from './measured-frame.js';

/**
 * Draws a table at its natural width: measure every cell, choose the column widths,
 * and then lay out and draw each row as the writer is given it.
 */
export function drawFrame(table: TableModel, design: FrameDesign): FrameWriter {
  const measured = measureTable(table, translateDeprecated(design));
  const widths = measured.natural.widths(reservedWidths(measured));
  return openFrame(measured, widths);
}

/** Measuring alone, for a renderer that chooses its own widths and then calls `paintFrame`. */
export function measureFrame(table: TableModel, design: FrameDesign): MeasuredFrame {
  return toMeasuredFrame(table, translateDeprecated(design));
}

/**
 * Draws a measured table with columns of the given text widths, by default those that wrap nothing.
 * A column too narrow for one of its graphemes is widened, so the frame always holds.
 */
export function paintFrame(frame: MeasuredFrame, widths?: readonly number[]): FrameWriter {
  const chosen = widths ?? frame.natural.widths(frame.reservedWidths());
  return frame.open(frame.design.adjustWidths?.(chosen, frame.table) ?? chosen);
}
