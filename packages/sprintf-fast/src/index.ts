export { type Column, type Table, TableError } from '@tablewright/core';
export type { SprintfFastOptions } from './description.js';
export {
  barFormat,
  bytesFormat,
  cell,
  dateFormat,
  durationFormat,
  numberFormat,
  row,
  subtable,
  total,
} from './engine.lazy.js';
export { sprintfFast } from './sprintf-fast.js';
export { type GenerateTableOptions, table, table as generateTable } from './table.js';
