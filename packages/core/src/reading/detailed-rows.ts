import { runCallback } from '../callback.js';
import { checkLimit } from '../check-limit.js';
import { TableError } from '../error.js';
import { supportedAttributes } from '../features/attributes.js';
import type { Accumulator, Total } from '../input/attributes.js';
import { isTotal } from '../input/brands.js';
import * as limits from '../limits.js';
import { mergeStyles } from '../model/cells.js';
import type { PlacedCell, RowDetails, Section } from '../model/model.js';
import { type ReadCell, readCell, readSummaryCell, styleFrom, unwrap } from './cell.js';
import type { ColumnPlan } from './columns.js';
import type { ModelOptions } from './options.js';
import { SpanTracker } from './spans.js';

export type GivenRowAttributes = Omit<RowDetails, 'cells'>;

/** What reading a row needs to know of its section. */
export interface RowContext extends ModelOptions {
  readonly kind: Section['kind'];
  readonly rowCount: number;
  readonly plan: ColumnPlan;
  readonly rowStyle?: (row: never, index: number) => unknown;
  /** The accumulator of a `total()`, with all the data that it covers. */
  accumulatorOf(total: Total, index: number, column: number, row?: GivenRowAttributes): Accumulator;
  /** Names a row or a cell in an error. */
  nameOf(index: number, column?: number): string;
}

/** Reads the rows that have attributes, callbacks or totals, or that a span reaches into. */
export class DetailedRowReader {
  readonly spans: SpanTracker;
  readonly #context: RowContext;

  constructor(context: RowContext) {
    this.#context = context;
    this.spans = new SpanTracker(context.rowCount, context.supports);
  }

  /**
   * `data` is the row's array or record, and `given` its values column by column. `dataIndex` does
   * not count headings and subtotals.
   */
  read(
    index: number,
    dataIndex: number,
    data: unknown,
    own: GivenRowAttributes | undefined,
    given: readonly unknown[],
  ) {
    const { spans } = this;
    const attributes = this.#rowAttributes(index, dataIndex, data, own, given);
    const texts: string[] = [];
    const values: unknown[] = [];
    const cells: PlacedCell[] = [];

    let column = 0;
    for (let at = 0; at < given.length; at++) {
      // In an array, cells move past a span. A record's field keeps its column.
      if (given !== data) column = at;
      else while (spans.cellAt(index, column)) column++;
      if (spans.cellAt(index, column)) {
        if (given[at] == null || given[at] === '') continue;
        const message = `${this.#context.nameOf(index, column)} has a value, but a span covers it. Remove one of them.`;
        throw new TableError('INVALID_INPUT', message);
      }

      const cell = this.#readCell(index, column, given[at], data, attributes);
      texts[column] = cell.text;
      values[column] = cell.value;
      if (cell.attributes) spans.add(index, column, cell.attributes);
      checkLimit('The number of columns', ++column, limits.columns);
    }

    for (let slot = 0; slot < Math.max(column, spans.width); slot++) {
      texts[slot] ??= '';
      const cell = spans.cellAt(index, slot);
      if (cell && slot < cell.column + cell.colSpan && index < cell.row + cell.rowSpan)
        cells[slot] = cell;
    }
    const details = attributes || cells.length > 0 ? { ...attributes, cells } : undefined;
    return { texts, values, details };
  }

  /** A body row that holds a `total()` is a subtotal, even if it does not say so. */
  #rowAttributes(
    index: number,
    dataIndex: number,
    data: unknown,
    given: GivenRowAttributes | undefined,
    values: readonly unknown[],
  ): GivenRowAttributes | undefined {
    const { kind, supports, rowStyle, nameOf } = this.#context;
    const own = given && supportedAttributes(given, 'Row', supports);
    if (kind !== 'body' || own?.role) return own;
    if (values.some((value) => isTotal(unwrap(value)[0]))) return { ...own, role: 'subtotal' };
    const style =
      rowStyle &&
      runCallback(
        () => styleFrom(rowStyle(data as never, dataIndex)),
        () => nameOf(index),
      );
    return style ? { ...own, style: mergeStyles(style, own?.style) } : own;
  }

  #readCell(
    index: number,
    column: number,
    given: unknown,
    data: unknown,
    row: GivenRowAttributes | undefined,
  ): ReadCell {
    const context = this.#context;
    const { kind, plan, nullText = '' } = context;
    const spec = kind === 'header' || row?.role === 'heading' ? undefined : plan.specs[column];
    const isSummary = kind === 'footer' || row?.role === 'subtotal';
    const value = isSummary && unwrap(given)[0];
    if (typeof value === 'function')
      throw new TableError(
        'INVALID_INPUT',
        `${context.nameOf(index, column)} is a function. Put it in total().`,
      );
    const total =
      isTotal(value) && !context.dataPlan
        ? context.accumulatorOf(value, index, column, row)
        : undefined;
    const cell = runCallback(
      () =>
        isSummary
          ? readSummaryCell(given, total, spec, plan.selects)
          : readCell(given, data, spec, plan.selects, nullText),
      () => context.nameOf(index, column),
    );

    if (cell.attributes?.readSubtable) {
      const { readSubtable, ...attributes } = cell.attributes;
      const { model, text } = readSubtable(context);
      cell.text = text;
      cell.attributes = { ...attributes, subtable: model };
    }
    // An inner group's indent is for its labels, and not for a total or an empty cell.
    const guides = column === 0 && (!row?.role || (cell.text && !total)) && row?.guides;
    if (guides && context.supports(row.level ? 'canNestGroups' : 'canTree'))
      cell.attributes = { ...cell.attributes, guides };
    else if (guides) cell.text = guides[0] + cell.text.replaceAll('\n', `\n${guides[1]}`);
    return cell;
  }
}
