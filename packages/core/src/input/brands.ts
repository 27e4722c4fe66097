import { CELL, hasBrand, ROW, TOTAL } from '../plain/brands.js';
import type { Cell, Row, Total } from './attributes.js';

export const isCell = (value: unknown): value is Cell => hasBrand(value, CELL);
export const isRow = (value: unknown): value is Row => hasBrand(value, ROW);
export const isTotal = (value: unknown): value is Total => hasBrand(value, TOTAL);

/** The array or record of a row, whether or not `row()` wraps it. */
export const dataOf = (row: unknown): unknown =>
  !Array.isArray(row) && isRow(row) ? row.cells : row;
