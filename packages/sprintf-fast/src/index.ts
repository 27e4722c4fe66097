export {
  type Column,
  cell,
  dateFormat,
  numberFormat,
  row,
  type Table,
  TableError,
  total,
} from '@tablewright/core';
export { type SprintfFastOptions, sprintfFast } from './sprintf-fast.js';
export { type GenerateTableOptions, table, table as generateTable } from './table.js';
