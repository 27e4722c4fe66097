import type { TableModel } from '../model/model.js';
import type { PlainDesign } from '../plain/design.js';
import { openPlain } from '../plain/frame.js';
import { measurePlain } from '../plain/measure.js';
import { wrapAnyLine } from '../text/cut.js';
import { isDrawnFrame, wrapInStrips } from '../text/drawn-frame.js';
import type { TextMeasurer, TextOptions } from '../text/measurer.js';
import { streamWidths } from './stream-widths.js';
import type { TableWriter } from './writer.js';

/**
 * `drawFrame` for a renderer without spans, styles or set widths, which then needs no painter. In a
 * stream it keeps room for later rows, and wraps those that are wider still.
 */
export function openPlainModel(
  table: TableModel,
  design: PlainDesign,
  text: TextOptions,
): TableWriter {
  const measured = measurePlain(table, text);
  const kept = streamWidths(table, measured.widths, measured.rowsOf(table.body).widest);
  const widths = measured.widths.map((width, at) => Math.max(width, kept[at] ?? 0));
  return openPlain({ ...measured, widths }, { ...design, wrap });
}

function wrap(text: string, width: number, measurer: TextMeasurer): string[] {
  const lines = text.split('\n');
  const isTooWide = (line: string) => measurer.width(line) > width;
  if (isDrawnFrame(text) && lines.some(isTooWide)) return wrapInStrips(text, width, measurer);
  return lines.flatMap((line) =>
    isTooWide(line) ? wrapAnyLine(line, width, measurer, 'word') : line,
  );
}
