import { TableError } from '../error.js';
import { admit, type Gate } from '../features/needs.js';
import { checkLimit, limits } from '../limits.js';
import { dataOf, isRow } from './brands.js';
import { mergeStyles } from './cells.js';
import type { ColumnPlan } from './columns.js';
import { ROW, type RowAttributes } from './input.js';
import type { PlacedCell, RowDetails, Section } from './model.js';
import { leadingStrings, plainTexts } from './plain.js';
import { type ReadCell, readCell, styleFrom } from './read-cell.js';
import { pickFields } from './records.js';
import { formatValue } from './value.js';

export interface SectionSettings {
  readonly plan: ColumnPlan;
  readonly gate: Gate;
  readonly nullText: string;
  readonly rowStyle?: (row: never, index: number) => unknown;
}

/** A cell that covers slots. It keeps covering them even if the renderer cannot show the span. */
interface Span {
  readonly lastRow: number;
  readonly cell: PlacedCell;
}

/** Turns rows into a section: values become texts, and cells find their slots. */
export class SectionReader implements Section {
  readonly texts: (readonly string[])[];
  readonly values: (readonly unknown[])[];
  readonly details = new Map<number, RowDetails>();
  /** The length of the longest row. */
  width = 0;

  readonly #spans: (Span | undefined)[] = [];
  /** The slots whose cell was given a column span. */
  readonly #wide = new Set<number>();
  #spannedUntil = -1;

  constructor(
    readonly kind: Section['kind'],
    rows: readonly unknown[],
    private readonly settings: SectionSettings,
    readonly offset = 0,
  ) {
    const { plan, rowStyle, nullText } = settings;
    const hooked = plan.specs.some(({ link, style }) => link || typeof style === 'function');
    const formatted = plan.specs.some(({ format }) => format);
    const plain = kind !== 'body' || !(rowStyle || hooked || formatted);
    const picks = kind === 'body' && plan.picksFromArrays;
    // Rows of strings are their own texts, so as many as come first are taken in one go.
    let index = plain && !picks ? this.#countTextRows(rows) : 0;
    this.texts = rows.slice(0, index) as string[][];
    this.values = this.texts.slice();
    const place = () => this.#name(index);

    for (; index < rows.length; index++) {
      const row = rows[index];
      const data = dataOf(row);
      const values = Array.isArray(data) && !picks ? data : pickFields(data, plan, place);
      const texts =
        plain && data === row && index > this.#spannedUntil && plainTexts(values, nullText);
      if (texts) this.#add(texts, values);
      else this.#place(row, values, values !== data, rows.length);
    }
  }

  /** Whether a cell spans columns as it was given, even if the renderer cannot show that. */
  isWide(index: number, column: number): boolean {
    return this.#wide.has(index * limits.columns + column);
  }

  /** Fills short rows with empty cells. */
  widen(width: number): this {
    checkLimit('The number of columns', width, limits.columns);
    checkLimit('The number of cells', width * this.texts.length, limits.cells);
    const { texts } = this;
    for (let index = 0; index < texts.length; index++) {
      const row = texts[index]!;
      if (row.length < width) texts[index] = row.concat(Array(width - row.length).fill(''));
    }
    return this;
  }

  #countTextRows(rows: readonly unknown[]): number {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (!Array.isArray(row) || leadingStrings(row) < row.length) return index;
      if (row.length > this.width) this.width = row.length;
    }
    return rows.length;
  }

  #add(texts: readonly string[], values: readonly unknown[]): void {
    this.texts.push(texts);
    this.values.push(values);
    if (texts.length > this.width) this.width = texts.length;
  }

  /** Reads a row that has attributes or callbacks, or that a span reaches into. */
  #place(row: unknown, given: readonly unknown[], keyed: boolean, rowCount: number): void {
    const { gate } = this.settings;
    const index = this.texts.length;
    const texts: string[] = [];
    const values: unknown[] = [];
    const cells: PlacedCell[] = [];
    const spanAt = (column: number) => {
      const span = this.#spans[column];
      return span && span.lastRow >= index ? span : undefined;
    };

    let column = 0;
    for (let at = 0; at < given.length; at++) {
      if (keyed) column = at;
      else while (spanAt(column)) column++;
      if (spanAt(column)) {
        this.#checkCovered(given[at], index, column);
        continue;
      }

      const { value, text, attributes } = this.#readCell(given[at], row, index, column);
      texts[column] = text;
      values[column] = value;

      if (attributes) {
        // A span stops short of one that comes down from above, and of the section's end.
        let colSpan = 1;
        while (colSpan < (attributes.colSpan ?? 1) && !spanAt(column + colSpan)) colSpan++;
        const rowSpan = Math.min(attributes.rowSpan ?? 1, rowCount - index);
        const admitted = admit({ ...attributes, colSpan, rowSpan }, 'Cell', gate);
        const cell = Object.assign(admitted, { row: index, column });
        cell.colSpan ??= 1;
        cell.rowSpan ??= 1;
        const span = { lastRow: index + rowSpan - 1, cell };
        for (let slot = column; slot < column + colSpan; slot++) this.#spans[slot] = span;
        this.#spannedUntil = Math.max(this.#spannedUntil, span.lastRow);
      }
      checkLimit('The number of columns', ++column, limits.columns);
    }

    for (let slot = 0; slot < Math.max(column, this.#spans.length); slot++) {
      texts[slot] ??= '';
      const cell = spanAt(slot)?.cell;
      if (cell && slot < cell.column + cell.colSpan && index < cell.row + cell.rowSpan)
        cells[slot] = cell;
    }
    const attributes = this.#rowAttributes(row, index);
    if (attributes || cells.length > 0) this.details.set(index, { ...attributes, cells });
    this.#add(texts, values);
  }

  #readCell(given: unknown, row: unknown, index: number, column: number): ReadCell {
    const { plan, nullText } = this.settings;
    const spec = this.kind === 'body' ? plan.specs[column] : undefined;
    const cell = this.guard(index, column, () =>
      readCell(given, dataOf(row), spec, plan.selects, nullText),
    );
    if ((cell.attributes?.colSpan ?? 1) > 1) this.#wide.add(index * limits.columns + column);
    return cell;
  }

  #rowAttributes(row: unknown, index: number): RowAttributes | undefined {
    const { gate, rowStyle } = this.settings;
    const own = isRow(row) ? admit(row[ROW], 'Row', gate) : undefined;
    if (!rowStyle || this.kind !== 'body') return own;
    const style = this.guard(index, undefined, () =>
      styleFrom(rowStyle(dataOf(row) as never, this.offset + index)),
    );
    return style ? { ...own, style: mergeStyles(style, own?.style) } : own;
  }

  /** A record's field keeps its column, so a span can only cover it if it is empty. */
  #checkCovered(value: unknown, index: number, column: number): void {
    if (value == null || value === '') return;
    const message = `${this.#name(index, column)} has a value, but a span covers it. Remove one of them.`;
    throw new TableError('INVALID_INPUT', message);
  }

  /** Runs a callback of the caller, naming the cell if it throws. */
  guard<Result>(index: number, column: number | undefined, callback: () => Result): Result {
    try {
      return callback();
    } catch (cause) {
      const message = `${this.#name(index, column)}: a callback failed. ${formatValue(cause)}`;
      throw new TableError('CALLBACK_FAILED', message, { cause });
    }
  }

  #name(index: number, column?: number): string {
    const row = `${this.kind === 'body' ? 'Row' : `The ${this.kind}'s row`} ${this.offset + index + 1}`;
    if (column === undefined) return row;
    const key = this.settings.plan.specs[column]?.key;
    return `${row}, column ${typeof key === 'string' ? `"${key}"` : column + 1}`;
  }
}
