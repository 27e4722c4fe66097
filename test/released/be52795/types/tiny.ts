import type * as core from '@tablewright/core';
import type * as now from '@tablewright/tiny';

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

export interface GenerateTableOptions extends now.TinyOptions {
  rows: readonly (readonly unknown[])[];
  headerRow?: boolean;
  header?: readonly unknown[];
  align?: Alignment | readonly (Alignment | null | undefined)[];
}
export declare function generateTable(options: now.GenerateTableOptions): string;
export declare const table: typeof now.generateTable;
export interface TinyOptions extends BorderOptions, core.TextOptions {
  indent?: number | string;
  compact?: boolean;
}
export declare const tiny: core.Renderer<now.TinyOptions, string>;

type Alignment = 'l' | 'c' | 'r' | 'left' | 'center' | 'centre' | 'right' | (string & {});
type StyleName = 'classic' | 'boxrule' | 'norule';
interface Characters {
  bar?: string;
  fill?: string;
  corner?: string;
  heavyFill?: string;
  heavyCorner?: string;
}
interface BorderOptions {
  style?: StyleName;
  characters?: Characters;
  separateRows?: boolean;
  topAndTail?: boolean;
}
