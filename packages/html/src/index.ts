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
export { type HtmlOptions, html } from './html.js';
export { type HtmlPageOptions, htmlPage } from './page.js';
