import { checkSize } from '../check-limit.js';
import { TableError } from '../error.js';
import type { Accumulator, Row, Total } from '../input/attributes.js';
import { dataOf } from '../input/brands.js';
import { CELL_BYTES, type MemoryGuard, memoryGuard } from '../memory.js';
import type { RowDetails, Section } from '../model/model.js';
import { ROW, TOTAL } from '../plain/brands.js';
import { leadingStrings, plainTexts } from '../plain/texts.js';
import type { ColumnPlan } from './columns.js';
import { DetailedRowReader, type GivenRowAttributes, type RowContext } from './detailed-rows.js';
import type { ModelOptions } from './options.js';
import { valuesOf } from './row-values.js';

export type SectionSettings = ModelOptions &
  Pick<RowContext, 'plan' | 'rowStyle'> &
  Partial<Pick<RowContext, 'accumulatorOf'>>;

/** Turns rows into a section: values become texts, and cells find their slots. */
export class SectionReader implements Section {
  readonly texts: (readonly string[])[];
  readonly values: (readonly unknown[])[];
  readonly details = new Map<number, RowDetails>();
  /** The length of the longest row. */
  width = 0;
  /** The rows of data so far, with those of a stream's earlier batches. */
  dataCount: number;

  readonly plan: ColumnPlan;

  readonly #settings: SectionSettings;
  readonly #guard: MemoryGuard;
  /** Made for the first row that needs it. */
  #detailedRows: DetailedRowReader | undefined;

  constructor(
    readonly kind: Section['kind'],
    readonly rows: readonly unknown[],
    settings: SectionSettings,
    readonly offset = 0,
    dataBefore = 0,
  ) {
    const { plan, rowStyle, nullText = '' } = settings;
    const { guard = memoryGuard() } = settings;
    this.plan = plan;
    this.#settings = settings;
    this.#guard = guard;
    guard(CELL_BYTES);
    const isBody = kind === 'body';
    const hasCallbacks = plan.specs.some(
      ({ format, link, style }) => format || link || typeof style === 'function',
    );
    const isPlain = kind === 'header' || (isBody && !rowStyle && !hasCallbacks);
    const keepsArrays = !isBody || !(plan.picksFromArrays || plan.computes);

    // Rows of strings are their own texts, so as many as come first are taken in one go.
    let index = isPlain && keepsArrays ? this.#countTextRows(rows) : 0;
    this.texts = rows.slice(0, index) as string[][];
    this.values = this.texts.slice();
    this.dataCount = dataBefore + index;
    const place = (column?: number) => this.#name(index, column);

    for (; index < rows.length; index++) {
      const row = rows[index];
      const data = dataOf(row);
      const own = data === row ? undefined : (row as Row)[ROW];
      const values =
        keepsArrays && Array.isArray(data)
          ? data
          : valuesOf(data, plan, isBody && !own?.role ? this.dataCount : -1, place);
      this.#growTo(values.length);
      const texts =
        isPlain &&
        !own &&
        index > (this.#detailedRows?.spans.lastRow ?? -1) &&
        plainTexts(values, nullText);
      const read = texts
        ? { texts, values, details: undefined }
        : this.#detailed().read(index, this.dataCount, data, own, values);
      this.#growTo(read.texts.length);
      guard((read.texts.length + 1) * CELL_BYTES);
      this.texts.push(read.texts);
      this.values.push(read.values);
      if (read.details) this.details.set(index, read.details);
      if (!read.details?.role) this.dataCount++;
    }
  }

  /** Fills short rows with empty cells, and lets a heading span them. */
  widen(width: number): this {
    this.#growTo(width);
    const { texts } = this;
    const { supports, impliedSpans } = this.#settings;
    for (const [row, details] of this.details) {
      const isLoneHeading = details.role === 'heading' && this.values[row]!.length === 1;
      if (isLoneHeading && (supports('canGroup') || supports('canColspan')))
        impliedSpans?.spanHeading(this, row, width);
    }
    for (let index = 0; index < texts.length; index++) {
      const row = texts[index]!;
      if (row.length === width) continue;
      this.#guard(width * CELL_BYTES);
      texts[index] = row.concat(Array(width - row.length).fill(''));
    }
    return this;
  }

  /** Adds a column's data to a total, from the row at `from` on. A cell that spans columns is in none. */
  accumulate(accumulator: Accumulator, column: number, from = 0): void {
    for (let index = from; index < this.values.length; index++) {
      if (this.#roleOf(index)) continue;
      const isWide = this.#detailedRows?.spans.spansColumns(index, column);
      try {
        accumulator.add(isWide ? null : this.values[index]![column], this, index);
      } catch (cause) {
        const { code = 'INVALID_INPUT', message } = cause as TableError;
        throw new TableError(code, `${this.#name(index, column)}: ${message}`);
      }
    }
  }

  #detailed(): DetailedRowReader {
    this.#detailedRows ??= new DetailedRowReader({
      ...this.#settings,
      guard: this.#guard,
      kind: this.kind,
      rowCount: this.rows.length,
      accumulatorOf:
        (this.kind === 'footer' && this.#settings.accumulatorOf) || this.#subtotal.bind(this),
      nameOf: this.#name.bind(this),
    });
    return this.#detailedRows;
  }

  #roleOf(index: number): RowDetails['role'] {
    return this.details.get(index)?.role;
  }

  /** Checks the limits as soon as a row is wider than the rest, before the others are filled to match. */
  #growTo(width: number): void {
    if (width <= this.width) return;
    checkSize(this.rows.length, width);
    this.width = width;
  }

  #countTextRows(rows: readonly unknown[]): number {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (!Array.isArray(row) || leadingStrings(row) < row.length) return index;
      if (row.length > this.width) this.#growTo(row.length);
    }
    return rows.length;
  }

  /** A total in the body covers its group, or else the run of data rows above it. */
  #subtotal(total: Total, index: number, column: number, row?: GivenRowAttributes): Accumulator {
    if (this.offset > 0) {
      const message = `${this.#name(index)} has a total(), which in the body needs the rows as an array.`;
      throw new TableError('INVALID_INPUT', message);
    }
    let from = index;
    while (this.#roleOf(from - 1) === 'subtotal') from--;
    for (; from > 0; from--) {
      const above = this.details.get(from - 1);
      if (above?.role && (row?.level === undefined || above.level === row.level)) break;
    }
    const accumulator = total[TOTAL]();
    this.accumulate(accumulator, column, from);
    accumulator.end?.({ body: this, index, column });
    return accumulator;
  }

  #name(index: number, column?: number): string {
    const row = `${this.kind === 'body' ? 'Row' : `The ${this.kind}'s row`} ${this.offset + index + 1}`;
    if (column === undefined) return row;
    const key = this.plan.specs[column]?.key;
    return `${row}, column ${typeof key === 'string' ? `"${key}"` : column + 1}`;
  }
}
