import type { Worksheet } from 'wasm-xlsxwriter';
import { limits } from '../limits.js';

const LINE_POINTS = 15;

/**
 * Makes each row as tall as what is written in it, in lines of the usual font. Excel does not do so
 * for merged cells, and LibreOffice not for any.
 */
export class RowHeights {
  readonly #lines = new Map<number, number>();

  need(row: number, rowSpan: number, lines: number): void {
    if (lines <= rowSpan) return;
    for (let at = row; at < row + rowSpan; at++) {
      this.#lines.set(at, Math.max(lines / rowSpan, this.#lines.get(at) ?? 1));
    }
  }

  apply(worksheet: Worksheet): void {
    for (const [row, lines] of this.#lines) {
      worksheet
        .setRowHeight(row, Math.min(Math.ceil(lines * LINE_POINTS), limits.rowHeight))
        .free();
    }
  }
}
