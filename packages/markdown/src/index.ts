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
export { type MarkdownOptions, markdown } from './markdown.js';
