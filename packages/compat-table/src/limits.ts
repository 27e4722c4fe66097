import { TableError } from '@tablewright/core';
import { limits, memoryReserver, withinLimitsOrSay } from '@tablewright/core/internal';
import type { TableUserConfig } from './api.js';

const ADVICE = 'Draw fewer rows at a time, or use createStream().';

/** About what each part of a table takes until it is drawn. */
const BYTES = { row: 96, column: 1000, cell: 16, spannedCell: 40 };

/** Short rows are filled, so each row counts as many cells as the longest. */
export function checkSize(rows: number, columns: number, config: TableUserConfig): void {
  const cells = rows * columns;
  if (cells > limits.cells) {
    const message = `The table has ${rows} rows of ${columns} columns; the limit is ${limits.cells} cells. ${ADVICE}`;
    throw new TableError('LIMIT_EXCEEDED', message);
  }
  let spanned = 0;
  for (const { rowSpan = 1, colSpan = 1 } of config.spanningCells ?? [])
    spanned += rowSpan * colSpan;
  memoryReserver()(
    rows * BYTES.row +
      columns * BYTES.column +
      cells * BYTES.cell +
      Math.min(spanned, cells) * BYTES.spannedCell,
  );
}

export function checkLength(characters: number): void {
  if (characters <= limits.characters) return;
  const message = `The table has over ${limits.characters} characters, too many for one string. Use createStream().`;
  throw new TableError('OUTPUT_TOO_LARGE', message);
}

export const withinLimits = (draw: () => string): string =>
  withinLimitsOrSay(`The table is too large for the memory that is left. ${ADVICE}`, draw);
