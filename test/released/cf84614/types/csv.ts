import type * as core from '@tablewright/core';
import type * as now from '@tablewright/csv';

export {
  type Column,
  cell,
  dateFormat,
  numberFormat,
  row,
  subtable,
  type Table,
  TableError,
  total,
} from '@tablewright/core';
export interface CsvOptions {
  delimiter?: string;
  lineEnd?: '\n' | '\r\n' | '\r';
  bom?: boolean;
  formulaGuard?: boolean;
  quote?: string;
  alwaysQuote?: boolean;
}
export declare const csv: core.Renderer<now.CsvOptions, string>;
