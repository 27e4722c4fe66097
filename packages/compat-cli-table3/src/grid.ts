import { CELL_BYTES, memoryReserver } from '@tablewright/core/internal';
import { Cell } from './cells.js';
import type { Format } from './format.js';
import { checkCellCount } from './limits.js';

/** About what a column and a place in the grid take until the table is drawn, apart from the cells. */
const [COLUMN_BYTES, SLOT_BYTES] = [1000, 40];

export interface Grid {
  /** By row and column. A spanning cell stands in every slot that it covers. */
  readonly slots: readonly (readonly Cell[])[];
  readonly columnCount: number;
  /** Every cell once, in reading order. */
  readonly cells: readonly Cell[];
  /** The cells that were added to fill gaps. */
  readonly blanks: readonly Cell[];
}

function isFree(slots: readonly Cell[], column: number, count: number): boolean {
  for (let at = column; at < column + count; at++) if (slots[at]) return false;
  return true;
}

function occupy(slots: Cell[][], cell: Cell, row: number, column: number): void {
  cell.row = row;
  cell.column = column;
  for (let y = row; y < row + cell.rowSpan; y++)
    for (let x = column; x < column + cell.colSpan; x++) slots[y]![x] = cell;
}

/** A blank cell for the gap that starts at a slot: as wide as it can be, and then as high. */
function blankFor(
  slots: Cell[][],
  row: number,
  column: number,
  columnCount: number,
  format: Format,
): Cell {
  let [colSpan, rowSpan] = [1, 1];
  while (column + colSpan < columnCount && !slots[row]![column + colSpan]) colSpan++;
  while (row + rowSpan < slots.length && isFree(slots[row + rowSpan]!, column, colSpan)) rowSpan++;
  return new Cell('', format, undefined, colSpan, rowSpan);
}

/** Puts each cell in the first place of its row where it fits, and fills the gaps. */
export function placeCells(rows: readonly (readonly Cell[])[], format: Format): Grid {
  const reserve = memoryReserver();
  reserve(rows.length * CELL_BYTES);
  const slots = rows.map((row) => new Array<Cell>(row.length));
  let columnCount = 0;
  for (let row = 0; row < rows.length; row++) {
    let column = 0;
    for (const cell of rows[row]!) {
      while (!isFree(slots[row]!, column, cell.colSpan)) column++;
      if (cell.rowSpan > rows.length - row) cell.rowSpan = rows.length - row;
      if (column + cell.colSpan > columnCount) {
        columnCount = column + cell.colSpan;
        checkCellCount(rows.length, columnCount);
        reserve(columnCount * (COLUMN_BYTES + rows.length * SLOT_BYTES));
      }
      occupy(slots, cell, row, column);
      column += cell.colSpan;
    }
  }

  const cells: Cell[] = [];
  const blanks: Cell[] = [];
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < columnCount; ) {
      let cell = slots[row]![column];
      if (!cell) {
        cell = blankFor(slots, row, column, columnCount, format);
        occupy(slots, cell, row, column);
        blanks.push(cell);
      }
      if (cell.row === row) cells.push(cell);
      column += cell.colSpan;
    }
  }
  return { slots, columnCount, cells, blanks };
}
