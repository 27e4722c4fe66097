import { TableError } from './error.js';

/** Set above real use, so that a mistaken size fails at once instead of exhausting memory. */
export const limits = {
  colSpan: 1_000,
  rowSpan: 1_048_576,
  padding: 1_000,
  height: 10_000,
  width: 1_000_000,
  columns: 100_000,
  cells: 25_000_000,
  treeDepth: 200,
  treeRows: 500_000,
  /** Of one row of a frame. */
  characters: 100_000_000,
} as const;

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
