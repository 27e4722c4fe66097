import type { PlainTable } from './table.js';

/** The brands of `cell()`, `row()` and `total()`. Parsed data cannot forge a symbol. */
export const CELL: unique symbol = Symbol.for('tablewright.cell');
export const ROW: unique symbol = Symbol.for('tablewright.row');
export const TOTAL: unique symbol = Symbol.for('tablewright.total');

/** @internal Whether a value is an object marked with `brand`. Even a revoked proxy does not throw. */
export function hasBrand(value: unknown, brand: symbol): boolean {
  try {
    return typeof value === 'object' && value !== null && brand in value;
  } catch {
    return false;
  }
}

/** @internal Whether a value comes from `cell()`, `row()` or `total()`, which only the model can read. */
export const needsModel = (value: unknown): boolean =>
  typeof value === 'object' &&
  (hasBrand(value, CELL) || hasBrand(value, ROW) || hasBrand(value, TOTAL));

/** @internal Under this key such a value carries the model, so that a program without one does not. */
export const READER: unique symbol = Symbol.for('tablewright.reader');

type Reader = (input: object, nullText?: string, isOneLine?: boolean) => PlainTable;

/** @internal What reads a table that holds these values, if one of them needs the model. */
export const readerIn = (values: readonly unknown[]): Reader | undefined =>
  (values.find(needsModel) as { [READER]?: Reader } | undefined)?.[READER];
