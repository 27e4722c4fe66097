import { TableError } from '@tablewright/core';
import type { CellOptions } from './index.js';

export const hasOptions = (value: unknown): value is CellOptions =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

/** The values of a row: a list as it is, or the first key of an object followed by its value. */
export function valuesOf(row: unknown, index: number): readonly unknown[] {
  if (Array.isArray(row)) return row;
  if (row === null || row === undefined) {
    const message = `cli-table3: row ${index + 1} must be a list or an object, not ${row}.`;
    throw new TableError('INVALID_INPUT', message);
  }
  const [heading] = Object.keys(row);
  const value = (row as Record<string, unknown>)[heading!];
  return Array.isArray(value) ? [heading as unknown].concat(value) : [heading, value];
}
