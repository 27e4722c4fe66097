import type * as core from '@tablewright/core';
import type * as now from '@tablewright/json';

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
export interface JsonOptions {
  lines?: boolean;
  formatted?: boolean;
}
export declare const json: core.Renderer<now.JsonOptions, string>;
