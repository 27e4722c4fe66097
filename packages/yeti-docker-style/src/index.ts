export { type Column, type Table, TableError } from '@tablewright/core';
export type { YetiOptions } from './description.js';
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
export { renderTable } from './render-table.js';
export type { ColumnSpec } from './spec.js';
export { yeti } from './yeti.js';
