export { type Column, type Table, TableError } from '@tablewright/core';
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
export {
  type GenerateTableOptions,
  generateTable,
  generateTable as table,
} from './generate-table.js';
export type { TinyOptions } from './options.js';
export { tiny } from './tiny.js';
