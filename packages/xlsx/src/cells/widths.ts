import type { ColumnModel } from '@tablewright/core';
import type { Worksheet } from 'wasm-xlsxwriter';
import { limits } from '../limits.js';

const MARGIN = 2;
const NARROWEST = 4;
const WIDEST = 58;

/** A sheet has no total width, so a percentage of it means nothing. */
const fixed = (width: unknown) => (typeof width === 'number' ? width : undefined);

/** Makes each column as wide as what is written in it, in characters. */
export class ColumnWidths {
  readonly #needs: number[];
  readonly #spans: { column: number; colSpan: number; need: number }[] = [];
  readonly #least: number[];
  readonly #most: number[];

  constructor(columns: readonly ColumnModel[]) {
    this.#needs = columns.map(() => 0);
    this.#least = columns.map(({ width, minWidth }) => fixed(width) ?? fixed(minWidth) ?? 0);
    this.#most = columns.map(
      ({ width, maxWidth }, at) =>
        fixed(width) ?? Math.max(fixed(maxWidth) ?? WIDEST, this.#least[at]!),
    );
  }

  /** The widest text that fits on one line once the columns have grown all they may. */
  room(column: number, colSpan: number): number {
    let room = -MARGIN;
    for (let at = column; at < column + colSpan; at++) room += (this.#most[at] ?? WIDEST) + MARGIN;
    return room;
  }

  need(column: number, colSpan: number, need: number): void {
    if (colSpan > 1) this.#spans.push({ column, colSpan, need });
    else if (!(need <= this.#needs[column]!)) this.#needs[column] = need;
  }

  apply(worksheet: Worksheet): void {
    const bounded = (need: number, at: number) =>
      Math.min(Math.max(need, NARROWEST, this.#least[at] ?? 0), this.#most[at] ?? WIDEST);
    const widths = this.#needs.map(bounded);
    for (const { column, colSpan, need } of this.#spans) {
      const spanned = Array.from({ length: colSpan }, (_, at) => column + at);
      const lacking = spanned.reduce(
        (rest, at) => rest - (widths[at] ?? NARROWEST) - MARGIN,
        need + MARGIN,
      );
      if (lacking <= 0) continue;
      for (const at of spanned)
        widths[at] = bounded((widths[at] ?? NARROWEST) + lacking / colSpan, at);
    }
    widths.forEach((width, at) => {
      worksheet.setColumnWidth(at, Math.min(Math.ceil(width) + MARGIN, limits.columnWidth)).free();
    });
  }
}
