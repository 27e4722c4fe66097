export { type Column, type Table, TableError } from '@tablewright/core';
export { type CsvOptions, csv } from './csv.js';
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
