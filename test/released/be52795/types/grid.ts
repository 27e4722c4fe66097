import type * as core from '@tablewright/core';
import type * as now from '@tablewright/grid';

export {
  type Border,
  type Column,
  cell,
  dateFormat,
  defineBorder,
  numberFormat,
  row,
  type Style,
  type Table,
  TableError,
  total,
} from '@tablewright/core';

export type BorderName = 'rounded' | 'single' | 'double' | 'heavy' | 'ascii' | 'minimal' | 'none';
export declare const grid: core.Renderer<now.GridOptions, string>;
export interface GridOptions extends core.TextOptions {
  maxWidth?: number;
  tooWide?: 'continue' | 'hide' | 'squeeze';
  keyColumns?: number;
  border?: now.BorderName | core.Border;
  theme?: now.ThemeName | now.Theme;
  stripes?: boolean;
  rowRules?: boolean | readonly number[] | ((index: number) => boolean);
  maxRows?: number;
  vertical?: boolean;
  decimalMark?: string;
  isolate?: boolean;
}
export interface PrintOptions extends now.GridOptions, core.CommonOptions {
  output?: core.TextOutput;
}
export declare function printTable<Data extends object>(
  input: core.TableInput<Data>,
  options?: now.PrintOptions,
): void;
export declare function printTable<Data extends object>(
  input: core.StreamInput<Data>,
  options?: now.PrintOptions,
): Promise<void>;
export declare function defineTheme(theme: now.Theme): now.Theme;
export interface Theme {
  title?: core.Style;
  header?: core.Style;
  footer?: core.Style;
  border?: core.Style;
  note?: core.Style;
  stripe?: core.Style;
}
export type ThemeName = 'plain' | 'default' | 'muted' | 'ocean' | 'forest' | 'sunset';
