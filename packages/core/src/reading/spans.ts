import { type FeatureCheck, supportedAttributes } from '../features/attributes.js';
import * as limits from '../limits.js';
import type { CellDetails, PlacedCell } from '../model/model.js';

/** Keeps track of the slots that cells with attributes cover, as the rows of a section are read. */
export class SpanTracker {
  /** The last row that a span reaches into. */
  lastRow = -1;

  /** By column. A cell keeps covering its slots even if the renderer cannot show the span. */
  readonly #covers: ({ lastRow: number; cell: PlacedCell } | undefined)[] = [];
  /** The slots whose cell was given a column span. */
  readonly #wide = new Set<number>();
  readonly #rowCount: number;
  readonly #supports: FeatureCheck;

  constructor(rowCount: number, supports: FeatureCheck) {
    this.#rowCount = rowCount;
    this.#supports = supports;
  }

  /** How many columns have been covered in any row. */
  get width(): number {
    return this.#covers.length;
  }

  cellAt(row: number, column: number): PlacedCell | undefined {
    const cover = this.#covers[column];
    return cover && cover.lastRow >= row ? cover.cell : undefined;
  }

  /** Whether a cell spans columns as it was given, even if the renderer cannot show that. */
  spansColumns(row: number, column: number): boolean {
    return this.#wide.has(row * limits.columns + column);
  }

  /** A span stops short of one that comes down from above, and of the section's end. */
  add(row: number, column: number, attributes: CellDetails): PlacedCell {
    if ((attributes.colSpan ?? 1) > 1) this.#wide.add(row * limits.columns + column);
    let colSpan = 1;
    while (colSpan < (attributes.colSpan ?? 1) && !this.cellAt(row, column + colSpan)) colSpan++;
    const rowSpan = Math.min(attributes.rowSpan ?? 1, this.#rowCount - row);
    const supported = supportedAttributes(
      { ...attributes, colSpan, rowSpan },
      'Cell',
      this.#supports,
    );
    const cell = Object.assign(supported, { row, column });
    cell.colSpan ??= 1;
    cell.rowSpan ??= 1;
    const cover = { lastRow: row + rowSpan - 1, cell };
    for (let at = column; at < column + colSpan; at++) this.#covers[at] = cover;
    this.lastRow = Math.max(this.lastRow, cover.lastRow);
    return cell;
  }
}
