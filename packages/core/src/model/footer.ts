import { TableError } from '../error.js';
import { hasBrand, isCell } from './brands.js';
import { keysOf } from './columns.js';
import type { Section } from './model.js';
import { SectionReader, type SectionSettings } from './section.js';
import { formatValue } from './value.js';

export const TOTAL: unique symbol = Symbol.for('tablewright.total');

/** Gathers the values of one column, a row at a time. */
export interface Accumulator {
  add(value: unknown): void;
  result(): unknown;
  /** The result is not in the column's unit, so the column's `format` does not apply. */
  readonly unitless?: boolean;
}

/** A footer value that is computed from its column. */
export interface Total {
  readonly [TOTAL]: () => Accumulator;
}

/** The footer of a table, whose totals grow as the body is read. */
export class FooterReader {
  readonly width: number;
  readonly #given: SectionReader;
  readonly #totals: { row: number; column: number; accumulator: Accumulator }[] = [];

  constructor(
    rows: readonly unknown[],
    private readonly settings: SectionSettings,
  ) {
    const stray = keysOf(rows).find(
      (key) => !settings.plan.specs.some((spec) => `${spec.key}` === key),
    );
    // With no keys at all there are no records yet, and so nothing for a footer to stand under.
    if (stray !== undefined && settings.plan.specs.length > 0) {
      throw new TableError(
        'UNKNOWN_COLUMN',
        `The footer has "${stray}", but no column has that key.`,
      );
    }
    this.#given = new SectionReader('footer', rows, settings);
    this.width = this.#given.width;
    this.#given.values.forEach((values, row) => {
      values.forEach((value, column) => {
        if (!hasBrand(value, TOTAL)) return;
        this.#totals.push({ row, column, accumulator: (value as Total)[TOTAL]() });
      });
    });
  }

  /** Counts body rows into the totals. A cell that spans columns belongs to none of them. */
  add(body: Section): void {
    for (const { column, accumulator } of this.#totals) {
      body.values.forEach((values, row) => {
        if ((body.details.get(row)?.cells[column]?.colSpan ?? 1) > 1) return;
        try {
          accumulator.add(values[column]);
        } catch (cause) {
          const place = `Row ${body.offset + row + 1}, column ${column + 1}`;
          throw new TableError('INVALID_INPUT', `${place}: ${(cause as Error).message}`);
        }
      });
    }
  }

  /** The footer with its totals so far. Numbers and dates get their column's `format`. */
  read(width: number): Section {
    const { kind, offset, details, ...given } = this.#given.widen(width);
    const { plan, nullText } = this.settings;
    const values = given.values.map((row) => [...row]);
    const texts = given.texts.map((row) => [...row]);
    const unformatted = new Set<number>();
    for (const { row, column, accumulator } of this.#totals) {
      values[row]![column] = accumulator.result();
      texts[row]![column] = formatValue(values[row]![column], nullText);
      if (accumulator.unitless) unformatted.add(row * width + column);
    }
    values.forEach((row, index) => {
      const record = Object.fromEntries(plan.specs.map(({ key }, at) => [key ?? at, row[at]]));
      plan.specs.forEach(({ format }, column) => {
        if (!format || !isQuantity(row[column]) || unformatted.has(index * width + column)) return;
        const shown = this.#given.guard(index, column, () => format(row[column], record));
        texts[index]![column] = formatValue(isCell(shown) ? shown.value : shown, nullText);
      });
    });
    return { kind, offset, details, texts, values };
  }
}

function isQuantity(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;
}
