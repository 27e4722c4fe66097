import type { Seat } from './seat.js';

/** A cell with its text, which hands out its lines from top to bottom. */
export class Box {
  /** The lines that the text and the space above and below it need. */
  readonly height: number;
  readonly colSpan: number;
  readonly #lines: readonly string[];
  /** The index of the next line; negative while the lines above the text are handed out. */
  #next: number;

  constructor(
    private readonly seat: Seat,
    lines: readonly string[],
    /** The first line that it has among its bands, and the row that it ends in. */
    readonly top: number,
    readonly lastRow: number,
  ) {
    const { vpadding, cell } = seat;
    this.colSpan = cell.colSpan;
    this.#lines = lines;
    this.#next = 0 - vpadding[0];
    this.height = vpadding[0] + this.#lines.length + vpadding[1];
  }

  /** Sets the text within the lines that the cell turns out to have. */
  stretch(height: number): void {
    const spare = height - this.height;
    const { valign } = this.seat.cell;
    this.#next -= valign === 'bottom' ? spare : valign === 'middle' ? spare >> 1 : 0;
  }

  /** The next line without its bar, to stand within a rule. */
  nextText(): string {
    return this.nextLine().slice(this.seat.bar.length);
  }

  nextLine(): string {
    const index = this.#next++;
    return index >= 0 && index < this.#lines.length ? this.#lines[index]! : this.seat.blank;
  }
}
