import type { Accumulator } from '../input/attributes.js';
import type { Section } from '../model/model.js';
import { TOTAL } from '../plain/brands.js';
import { SectionReader, type SectionSettings } from './section.js';

/** The footer of a table, whose totals grow as the body is read. */
export class FooterReader {
  readonly width: number;
  readonly #read: () => SectionReader;
  readonly #first: SectionReader;
  /** By the place of each total in the footer. */
  readonly #totals = new Map<string, { column: number; accumulator: Accumulator }>();

  constructor(rows: readonly unknown[], settings: SectionSettings) {
    const totals = this.#totals;
    this.#read = () =>
      new SectionReader('footer', rows, {
        ...settings,
        accumulatorOf(total, row, column) {
          const place = `${row} ${column}`;
          if (!totals.has(place)) totals.set(place, { column, accumulator: total[TOTAL]() });
          return totals.get(place)!.accumulator;
        },
      });
    this.#first = this.#read();
    this.width = this.#first.width;
  }

  /** Counts body rows into the totals. */
  add(body: SectionReader): void {
    for (const { column, accumulator } of this.#totals.values())
      body.accumulate(accumulator, column);
  }

  /** The footer with its totals so far. `isLast` says that no more rows will come. */
  read(width: number, isLast?: boolean): Section {
    if (isLast) for (const { accumulator } of this.#totals.values()) accumulator.end?.();
    return (this.#totals.size > 0 ? this.#read() : this.#first).widen(width);
  }
}
