import { runCallback } from '../callback.js';
import type { Row } from '../input/attributes.js';
import { dataOf, isRow } from '../input/brands.js';
import type { RowDetails } from '../model/model.js';
import { ROW } from '../plain/brands.js';
import { type FieldReader, readPath } from '../plain/records.js';

// What groups and trees share. Both arrange the given rows before any cell is read.

/** A key, or a function of the row. */
export type Accessor = string | number | ((row: never) => unknown);

/** A row as `row()` would wrap it, with further attributes under any that it has. */
export const withDetails = (row: unknown, details: Partial<RowDetails>): Row => ({
  [ROW]: { ...details, ...(isRow(row) && row[ROW]) },
  cells: dataOf(row) as object,
});

/** Runs a callback of the caller that belongs to the table's setting `name`. */
export const runSetting = <Result>(name: string, callback: () => Result): Result =>
  runCallback(callback, () => `"${name}"`);

export function fieldOf(
  data: object,
  accessor: Accessor,
  name: string,
  fields: FieldReader,
): unknown {
  return typeof accessor === 'function'
    ? runSetting(name, () => accessor(data as never))
    : readPath(fields, data, accessor);
}
