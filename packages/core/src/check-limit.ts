import { TableError } from './error.js';
import * as limits from './limits.js';

export function checkLimit(what: string, size: number, limit: number): void {
  if (size > limit) {
    throw new TableError('LIMIT_EXCEEDED', `${what} is ${size}; the limit is ${limit}.`);
  }
}

/** Counts a table's rows, columns and cells before they take any room. */
export function checkSize(rows: number, columns: number): void {
  checkLimit('The number of rows', rows, limits.cells);
  checkLimit('The number of columns', columns, limits.columns);
  checkLimit('The number of cells', rows * columns, limits.cells);
}
