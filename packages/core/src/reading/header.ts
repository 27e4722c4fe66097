import { dataOf, isRow } from '../input/brands.js';

/** One row or a list of rows, as a list of rows. */
export function listRows(rows: unknown): readonly unknown[] {
  if (!rows) return [];
  const nested = Array.isArray(rows) && rows.every((row) => Array.isArray(row) || isRow(row));
  return nested ? rows : [rows];
}

/** The names of a header that is one row of strings. */
export function namesIn(header: readonly unknown[]): readonly string[] {
  const names = header.length === 1 ? dataOf(header[0]) : undefined;
  return Array.isArray(names) && names.every((name) => typeof name === 'string') ? names : [];
}
