import type * as core from '@tablewright/core';
import type * as now from '@tablewright/latex';

export {
  type Column,
  cell,
  dateFormat,
  numberFormat,
  row,
  type Table,
  TableError,
  total,
} from '@tablewright/core';

export interface LatexOptions {
  longtable?: boolean;
  standalone?: boolean;
}
export declare const latex: core.Renderer<now.LatexOptions, string>;
