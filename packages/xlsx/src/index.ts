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
export { type CellFormat, xlsxCell } from './cells/format.js';
export type { Chart, ChartSeries } from './charts/options.js';
export { loadXlsx } from './load.js';
export type { SheetOptions } from './options.js';
export type { SheetImage } from './sheet/image.js';
export type { SheetLayout } from './sheet/layout.js';
export type { PageSettings } from './sheet/page.js';
export { type Sheet, workbook, xlsx } from './xlsx.js';
