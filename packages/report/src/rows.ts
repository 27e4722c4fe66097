import { cell, formatValue, TableError, row as withAttributes } from '@tablewright/core';
import { SOURCE } from '@tablewright/core/internal';
import { guard, type PreparedColumn } from './columns.js';

export type GroupHeading<Data> = (
  previous: Data | undefined,
  row: Data,
) => string | false | null | undefined;

/** Turns the rows of one run of a report into rows of cells. */
export class RowReader {
  #previous: object | undefined;
  #index = 0;
  /** For groups and trees: the cells of each row. */
  readonly #cells = new WeakMap<object, unknown[]>();

  constructor(
    private readonly columns: readonly PreparedColumn[],
    private readonly groupHeading: GroupHeading<object> | undefined,
    private readonly remembersRows: boolean,
    private readonly hasFooter: boolean,
  ) {}

  *readAll(rows: Iterable<unknown>): Generator<object> {
    if (!isIterable(rows)) throw notRows(rows);
    for (const row of rows) yield* this.#read(row);
  }

  async *readLive(rows: Iterable<unknown> | AsyncIterable<unknown>): AsyncGenerator<object> {
    if (!isIterable(rows) && !(Symbol.asyncIterator in Object(rows))) throw notRows(rows);
    for await (const row of rows) yield* this.#read(row);
  }

  /** A row that is met again gives the same list, by which the model knows a cycle in a tree. */
  cellsOf(row: unknown): unknown[] {
    const index = this.#index++;
    if (typeof row !== 'object' || row === null) {
      const message = `Row ${index + 1} is ${formatValue(row, 'empty')}. Give each row as an array or an object.`;
      throw new TableError('INVALID_INPUT', message);
    }
    const cells = this.#cells.get(row) ?? this.columns.map(({ read }) => read(row, index));
    if (this.remembersRows) this.#cells.set(row, cells);
    // Groups, trees and the function of a total() ask for the row behind the cells.
    if (this.remembersRows || this.hasFooter) Object.defineProperty(cells, SOURCE, { value: row });
    return cells;
  }

  /** A row's cells, after the heading of the group that it begins, if it begins one. */
  #read(row: unknown): object[] {
    const cells = this.cellsOf(row);
    const heading = guard(
      () => `Row ${this.#index}, groupHeading`,
      () => this.groupHeading?.(this.#previous, row as object),
    );
    this.#previous = row as object;
    if (!heading) return [cells];
    const bold = cell(formatValue(heading), { style: { bold: true } });
    return [withAttributes([bold], { role: 'heading' }), cells];
  }
}

export const rowBehind = (cells: object): object => (cells as { [SOURCE]: object })[SOURCE];

/** Whether this is a table, and not the rows themselves. */
export const isTable = (given: unknown): given is { readonly rows: readonly object[] } =>
  Array.isArray(Object(given).rows) &&
  !isIterable(given) &&
  !(Symbol.asyncIterator in Object(given));

const isIterable = (rows: unknown) => typeof rows === 'object' && Symbol.iterator in Object(rows);

function notRows(rows: unknown): TableError {
  const advice =
    Symbol.asyncIterator in Object(rows)
      ? 'Use stream() or write() for rows that arrive over time'
      : 'Give an array';
  return new TableError(
    'INVALID_INPUT',
    `Expected a list of rows, not ${formatValue(rows, 'nothing').slice(0, 60)}. ${advice}.`,
  );
}
