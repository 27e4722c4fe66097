import type * as core from '@tablewright/core';
import type * as now from '@tablewright/pager';

export { cell, row, subtable, TableError, total } from '@tablewright/core';
export interface PagerOptions {
  tabWidth?: number;
  minColWidth?: number;
  layout?: 'auto' | 'fit' | 'scroll';
  frozenColumns?: number;
  ellipsis?: string;
  undef?: string;
  maxRows?: number | null;
  progressBar?: number | null;
  tableExpand?: Flag;
  binaryFilter?: Flag;
  binaryString?: string;
  mouse?: Flag | 2 | 3 | 4;
  keepHeader?: Flag;
  addHeader?: Flag;
  chooseColumns?: Flag | 2;
  sortKeys?: readonly (((text: string, value: unknown) => SortKey) | undefined)[];
  parseFilter?: (typed: string) => RowTest | undefined;
  columnType?: (column: number) => string | undefined;
  rowNumbers?: boolean;
  quitOnEnter?: boolean;
  color?: boolean;
  output?: core.TextOutput;
}
export declare function pageTable<Data extends object>(
  input: core.StreamInput<Data> | core.Collection,
  options?: now.PagerOptions,
): Promise<void>;
type Flag = boolean | 0 | 1;
type SortKey = number | bigint | string | Date | null | undefined;
type RowTest = (texts: readonly string[]) => boolean;
