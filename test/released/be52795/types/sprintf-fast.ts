import type * as core from '@tablewright/core';
import type * as now from '@tablewright/sprintf-fast';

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

export interface SprintfFastOptions {
  separateRows?: boolean;
}
export declare const sprintfFast: core.Renderer<now.SprintfFastOptions, string>;
export interface GenerateTableOptions extends now.SprintfFastOptions {
  rows: readonly (readonly unknown[])[];
  headerRow?: boolean;
  align?: Alignment | readonly (Alignment | null | undefined)[];
}
export declare function table(options: now.GenerateTableOptions): string;
export declare const generateTable: typeof now.table;

type Alignment = 'l' | 'r' | 'left' | 'right';
