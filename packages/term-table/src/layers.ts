import {
  type Color,
  displayWidth,
  pad,
  styleText,
  type TextOptions,
  wrap,
} from '@tablewright/core';
import type { Layer } from './cells.js';
import { type EscapeOptions, reveal } from './escapes.js';

/** The lines of a term cell, wrapped between its borders if its column's `width` is known. */
export function drawLayers(
  layers: readonly Layer[],
  width: number | undefined,
  { sanitize, markTail, ambiguousWidth, measure, tabSize }: EscapeOptions & TextOptions,
): string {
  const measuring = { ambiguousWidth, measure, tabSize };
  const drawn = layers.flatMap(({ text, borderLeft = '', borderRight = '', ...colors }) => {
    const paint = (piece: string, color: Color | undefined) =>
      piece && typeof color === 'string' && color.startsWith('\x1b')
        ? color + piece + (colors.resetColor ?? '\x1b[0m')
        : styleText(piece, { color: piece ? color : undefined });
    const [left, right] = [
      paint(borderLeft, colors.borderColor),
      paint(borderRight, colors.borderColor),
    ];
    const room = width && Math.max(1, width - displayWidth(left + right, measuring));
    return wrap(reveal(text, { sanitize, markTail }), room || Infinity, {
      ...measuring,
      at: 'character',
    }).map((line) => {
      const value = paint(line, colors.valueColor);
      return left + (room && right ? pad(value, room, 'left', measuring) : value) + right;
    });
  });
  return drawn.join('\n');
}
