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
export { ObjectColumn, type OutputFormat } from './column.js';
export type { ObjectIntrospectionOptions } from './look.js';
export { ObjectTable, type ObjectTableSettings } from './object-table.js';
export { objectIntrospection } from './renderer.js';
