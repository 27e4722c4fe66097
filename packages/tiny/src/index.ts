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
export {
  type GenerateTableOptions,
  generateTable,
  generateTable as table,
} from './generate-table.js';
export { type TinyOptions, tiny } from './tiny.js';
