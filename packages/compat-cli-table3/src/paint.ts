import { displayWidth, type FrameDesign, measureFrame, paintFrame } from '@tablewright/core';
import { joinChunks, writeTable } from '@tablewright/core/internal';
import { borderDrawer } from './border.js';
import type { Format } from './format.js';
import { toModel } from './model.js';
import type { Options } from './options.js';
import type { Layout } from './sizes.js';
import { inBorderColor } from './style.js';

function toDesign(layout: Layout, format: Format, rowOfLine: readonly number[]): FrameDesign {
  const { grid, rules, dividers } = layout;
  const { chars, colorBorder } = format;
  const [left, divider, right] = [chars.left, chars.middle, chars.right].map((bar) =>
    inBorderColor(format, bar),
  ) as [string, string, string];
  const isUneven = displayWidth(divider) !== 1;
  const drawPiece = borderDrawer(layout, rowOfLine);
  const rule = { left: '', fill: '', junction: '', right: '', drawPiece };
  const isUniform = grid.cells.every(
    (cell) => cell.format.chars === chars && cell.format.colorBorder === colorBorder,
  );
  return {
    border: { body: { left, divider, right } },
    overflow: 'spill',
    rulesBetween(above, below) {
      const row = below ? rowOfLine[below.index]! : rules.length - 1;
      return rules[row] && !(above && rowOfLine[above.index] === row) ? rule : undefined;
    },
    // This one is never drawn, but it counts in the width of the spans across it.
    dividerAt: (column) => (column && dividers[column] === 1 && isUneven ? ' ' : undefined),
    drawBorder: isUniform && !layout.isBorderless ? undefined : drawPiece,
  };
}

export function paint(layout: Layout, format: Format, options: Options): string {
  const { model, textWidths, rowOfLine } = toModel(layout, format, options);
  const design = toDesign(layout, format, rowOfLine);
  const writer = paintFrame(measureFrame(model, design), textWidths);
  return joinChunks(writeTable(writer, model));
}
