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
export { type MarkdownOptions, markdown } from './markdown.js';
