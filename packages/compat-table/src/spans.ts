import { TableError } from '@tablewright/core';
import type { TableUserConfig } from './api.js';
import { type CellSettings, headerSettings, override } from './settings.js';

export interface Span {
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly colSpan: number;
  readonly settings: CellSettings;
}

/** For each row that has any, the span that covers each column. */
export type SpanGrid = ReadonlyMap<number, readonly (Span | undefined)[]>;

/** Places the spanning cells. A header is one too: it takes row 0, and moves the others down. */
export function placeSpans(
  { header, spanningCells = [] }: TableUserConfig,
  columns: readonly CellSettings[],
  rowCount: number,
): SpanGrid {
  const grid = new Map<number, Span[]>();
  if (header) {
    const settings = headerSettings(columns[0]!, header);
    const span = { row: 0, column: 0, rowSpan: 1, colSpan: columns.length, settings };
    grid.set(0, Array(columns.length).fill(span));
  }

  spanningCells.forEach((cell, index) => {
    const { col: column, rowSpan = 1, colSpan = 1 } = cell;
    const row = cell.row + (header ? 1 : 0);
    const refuse = (problem: string) =>
      new TableError('INVALID_OPTION', `config.spanningCells[${index}] ${problem}.`);
    if (row + rowSpan > rowCount) throw refuse('reaches below the last row');
    if (column + colSpan > columns.length) throw refuse('reaches past the last column');

    const { paddingRight } = columns[column + colSpan - 1]!;
    const settings = override({ ...columns[column]!, paddingRight }, cell);
    const span = { row, column, rowSpan, colSpan, settings };
    for (let at = row; at < row + rowSpan; at++) {
      const slots = grid.get(at) ?? Array(columns.length);
      if (slots.slice(column, column + colSpan).some(Boolean))
        throw refuse('overlaps an earlier spanning cell');
      grid.set(at, slots.fill(span, column, column + colSpan));
    }
  });
  return grid;
}
