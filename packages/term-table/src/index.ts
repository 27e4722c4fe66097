export {
  barFormat,
  bytesFormat,
  type Column,
  cell,
  dateFormat,
  durationFormat,
  numberFormat,
  row,
  subtable,
  type Table,
  TableError,
  total,
} from '@tablewright/core';
export { cellStack, spacer, type TermCellOptions, termCell } from './cells.js';
export { type TermTableOptions, termTable } from './renderer.js';
export { TermTable, type TermTableSettings } from './term-table.js';
