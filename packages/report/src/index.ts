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
export { type Chunks, saveFile } from '@tablewright/core/save-file';
export { type AutoReportOptions, autoReport } from './auto-report.js';
export type { ReportColumn } from './columns.js';
export { createReport, type Report, type ReportDefinition } from './create-report.js';
export type { WriteOptions } from './formats.js';
export type { ReportTextOptions } from './ruled-text.js';
export type { Target } from './target.js';
export { type TitledReport, writeReports } from './write-reports.js';
