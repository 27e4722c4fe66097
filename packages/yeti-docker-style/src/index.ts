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
export { renderTable } from './render-table.js';
export type { ColumnSpec } from './spec.js';
export { type YetiOptions, yeti } from './yeti.js';
