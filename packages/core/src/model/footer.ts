import { TableError } from '../error.js';
import { hasBrand, isCell } from './brands.js';
import type { Section } from './model.js';
import { keysOf } from './records.js';
import { SectionReader, type SectionSettings } from './section.js';
import { formatValue } from './value.js';

export const TOTAL: unique symbol = Symbol.for('tablewright.total');

export type Format = (value: unknown) => unknown;

/** Gathers the values of one column, a row at a time. */
export interface Accumulator {
  add(value: unknown): void;
  result(): unknown;
  /** In place of the column's format. */
  readonly format?: Format;
}

/** A footer value that is computed from its column. */
export interface Total {
  readonly [TOTAL]: () => Accumulator;
  /** What it reads as anywhere but in a footer. */
  toString(): string;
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
    const { specs, fields } = settings.plan;
    const stray = keysOf(rows, fields).find((key) => !specs.some((spec) => `${spec.key}` === key));
    if (stray !== undefined)
      throw new TableError(
        'UNKNOWN_COLUMN',
        `The footer has "${stray}", but no column has that key.`,
      );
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
  add(body: SectionReader): void {
    for (const { column, accumulator } of this.#totals) {
      body.values.forEach((values, row) => {
        if (body.isWide(row, column)) return;
        try {
          accumulator.add(values[column]);
        } catch (cause) {
          const place = `Row ${body.offset + row + 1}, column ${column + 1}`;
          throw new TableError('INVALID_INPUT', `${place}: ${(cause as Error).message}`);
        }
      });
    }
  }

  /** The footer with its totals so far. */
  read(width: number): Section {
    const { kind, offset, details, ...given } = this.#given.widen(width);
    const values = given.values.map((row) => [...row]);
    const texts = given.texts.map((row) => [...row]);
    const show = (row: number, column: number, format: Format | undefined) => {
      if (details.get(row)?.cells[column]?.text !== undefined) return;
      const value = values[row]![column];
      const shown =
        format && isQuantity(value) ? this.#given.guard(row, column, () => format(value)) : value;
      texts[row]![column] = formatValue(isCell(shown) ? shown.value : shown);
    };

    values.forEach((row, index) => {
      for (const column of row.keys()) show(index, column, this.#formatOf(column));
    });
    for (const { row, column, accumulator } of this.#totals) {
      values[row]![column] = accumulator.result();
      show(row, column, accumulator.format ?? this.#formatOf(column));
    }
    return { kind, offset, details, texts, values };
  }

  /** A column's format, unless that needs a row or computes the value: a footer has neither. */
  #formatOf(column: number): Format | undefined {
    const { specs, selects } = this.settings.plan;
    const { format, key } = specs[column] ?? {};
    const computes = selects && key === undefined;
    return format && format.length < 2 && !computes ? (value) => format(value, {}) : undefined;
  }
}

function isQuantity(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;
}
