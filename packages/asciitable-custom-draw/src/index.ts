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
export type { Aligner, Alignment } from './align.js';
export { AsciiTable, type AsciiTableSettings } from './ascii-table.js';
export type { Designs, RowDesign, RuleDesign } from './designs.js';
export type { AsciitableOptions } from './options.js';
export { asciitable } from './renderer.js';
