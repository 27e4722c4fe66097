import { displayWidth, measureFrame, paintFrame } from '@tablewright/core';
import { memoryReserver, writeTable } from '@tablewright/core/internal';
import type { TableUserConfig } from './api.js';
import { completeBorder } from './borders.js';
import { fitText } from './cell-text.js';
import { designOf } from './design.js';
import { horizontalLines, verticalLines } from './drawn-lines.js';
import { checkLength } from './limits.js';
import { modelOf } from './model.js';
import { type CellSettings, columnSettings } from './settings.js';
import { placeAcrossHiddenLines } from './single-line.js';
import { columnWidths, spanWidth } from './sizes.js';
import { placeSpans } from './spans.js';

/** Draws rows of equal length, the header among them: sizes the columns, wraps the cells, paints. */
export function drawTable(
  rows: readonly (readonly string[])[],
  config: TableUserConfig,
  keepsEmptyTop = false,
): string {
  const { drawHorizontalLine, singleLine } = config;
  const count = rows[0]!.length;
  const columns = columnSettings(config, count);
  checkLength(lengthOf(rows, columns));
  const spans = placeSpans(config, columns, rows.length);
  const border = completeBorder(config.border);
  const verticals = verticalLines(config, count);

  let widths = columnWidths(rows, columns, spans);
  const outerWidth = (at: number) =>
    columns[at]!.paddingLeft + widths[at]! + columns[at]!.paddingRight;
  const dividerWidth = (at: number) => (verticals[at] ? displayWidth(border.bodyJoin) : 0);

  const reserve = memoryReserver();
  const texts = rows.map((row, index) => {
    const covering = spans.get(index);
    return row.map((text, at) => {
      const span = covering?.[at];
      if (!span) return fitText(text, widths[at]!, columns[at]!, reserve);
      if (span.row < index || span.column < at) return '';
      return fitText(text, spanWidth(span, outerWidth, dividerWidth), span.settings, reserve);
    });
  });

  if (singleLine) placeAcrossHiddenLines(texts, spans, drawHorizontalLine);

  const model = modelOf(texts, columns, spans);
  const design = designOf({
    border,
    verticals,
    drawHorizontalLine: horizontalLines(config),
    rowCount: rows.length,
    spansDivider: [...spans.values()].some((row) =>
      row.some((span, at) => span && span.column < at && verticals[at]),
    ),
    keepsEmptyTop,
    outerWidth,
  });
  const frame = measureFrame(model, design);
  // Only a grapheme that is wider than its cell is left to widen a column.
  widths = frame.natural.widths(widths);
  return joinWithinLimit(writeTable(paintFrame(frame, widths), model));
}

/** How many characters of the cells will be shown. */
function lengthOf(rows: readonly (readonly string[])[], columns: readonly CellSettings[]): number {
  let length = 0;
  for (const row of rows)
    for (let at = 0; at < row.length; at++)
      length += Math.min(row[at]!.length, columns[at]!.truncate);
  return length;
}

function joinWithinLimit(chunks: Iterable<string>): string {
  let text = '';
  for (const chunk of chunks) {
    text += chunk;
    checkLength(text.length);
  }
  return text;
}
