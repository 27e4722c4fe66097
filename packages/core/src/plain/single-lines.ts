// For callers that draw their own borders, around cells of one line each.
import { lineWidth } from '../text/width.js';
import { joinTable } from './chunks.js';
import type { TextRows } from './table.js';

export interface SingleLines {
  /** Row by row, the width of each cell. */
  readonly used: Int32Array;
  /** For each column, its widest cell. */
  readonly widest: number[];
}

/**
 * Measures full rows, unless a text is wider than its column's `room` or cannot be printed as it is:
 * it has several lines, a control, a link, or a colour that it leaves open.
 */
export function measureSingleLines(
  rows: TextRows,
  room: readonly number[],
): SingleLines | undefined {
  const count = room.length;
  const used = new Int32Array(rows.length * count);
  const widest: number[] = Array(count).fill(0);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    for (let at = 0; at < count; at++) {
      let width = lineWidth(row[at]!);
      if (width < 0) width = widthBetweenColors(row[at]!);
      if (width < 0 || width > room[at]!) return undefined;
      used[index * count + at] = width;
      if (width > widest[at]!) widest[at] = width;
    }
  }
  return { used, widest };
}

/** `lineWidth` takes either colours or graphemes of several code points, so it is given each in turn. */
function widthBetweenColors(text: string): number {
  const colors = /\x1b\[[\d;]*m/g;
  const visible = text.replace(colors, '');
  if (visible.includes('\x1b') || lineWidth(text.match(colors)?.join('') ?? '') < 0) return -1;
  return lineWidth(visible) || -1;
}

/** What `draw` makes of each row, as one string. */
export function joinRows(texts: TextRows, draw: (index: number) => string): string {
  const body = { kind: 'body', texts, values: texts } as const;
  const writer = { head: '', row: (_: unknown, index: number) => draw(index), foot: () => '' };
  return joinTable(() => writer, { body, footer: body });
}
