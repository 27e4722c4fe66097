import type * as core from '@tablewright/core';
import type * as now from '@tablewright/markdown';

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
export interface MarkdownOptions extends Pick<core.TextOptions, 'ambiguousWidth' | 'measure'> {
  compact?: boolean;
}
export declare const markdown: core.Renderer<now.MarkdownOptions, string>;
