import { dataOf, isRow } from '../input/brands.js';
import type { ColumnPlan } from './columns.js';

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

/** The header of a table that gives none: from its columns, or else from their keys. */
export function headerOf({ specs }: ColumnPlan, toHeader = (key: string) => key): unknown[][] {
  const names = specs.map(
    ({ header, key }) => header ?? (typeof key === 'string' ? toHeader(key) : undefined),
  );
  return names.some((name) => name !== undefined) ? [names] : [];
}
