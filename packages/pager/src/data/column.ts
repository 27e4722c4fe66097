import { type ColumnModel, displayWidth, stripAnsi, type Width } from '@tablewright/core';
import { looksLikeNumber } from './clean.js';

const inCells = (width: Width | undefined) => (typeof width === 'number' ? width : undefined);

/** What is known of a column from the rows read so far. */
export class Column {
  readonly nameWidth: number;
  #widest = 1;
  #hasNumber = false;
  #hasText = false;

  constructor(
    readonly model: ColumnModel,
    readonly name: string,
  ) {
    this.nameWidth = displayWidth(name);
  }

  /** The width that it starts with: that of its widest cell, within the bounds it was given. */
  get width(): number {
    const { width, minWidth, maxWidth } = this.model;
    const least = Math.max(this.#widest, inCells(minWidth) ?? 1);
    return inCells(width) ?? Math.min(least, inCells(maxWidth) ?? Infinity);
  }

  /** The width that also shows its name, as far as its bounds allow. */
  get fullWidth(): number {
    const bound = inCells(this.model.width) ?? inCells(this.model.maxWidth) ?? Infinity;
    return Math.max(this.width, Math.min(this.nameWidth, bound));
  }

  get isNumeric(): boolean {
    return this.#hasNumber && !this.#hasText;
  }

  measure(text: string): void {
    // No character is more than two columns wide.
    if (text.length * 2 > this.#widest) this.#widest = Math.max(this.#widest, displayWidth(text));
  }

  /** Notes whether a body cell is a number. Blanks count for neither side. */
  classify(text: string, value: unknown): void {
    if (this.#hasText || text === '' || value == null) return;
    if (
      typeof value === 'number' ||
      typeof value === 'bigint' ||
      looksLikeNumber(stripAnsi(text))
    ) {
      this.#hasNumber = true;
    } else {
      this.#hasText = true;
    }
  }
}
