export {
  barFormat,
  bytesFormat,
  cell,
  dateFormat,
  durationFormat,
  numberFormat,
  row,
  subtable,
  TableError,
  total,
} from '@tablewright/core';
export type { PagerOptions } from './options.js';
export { pageTable } from './page-table.js';
