import type * as core from '@tablewright/core';
import type * as now from '@tablewright/html';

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
export interface HtmlOptions extends CellOptions, now.HtmlPageOptions {
  standalone?: boolean;
  className?: string;
}
export declare const html: core.Renderer<now.HtmlOptions, string>;
export interface HtmlPageOptions {
  pageTitle?: string;
  lang?: string;
  theme?: Theme;
  border?: BorderName;
}
export declare function htmlPage(
  fragments: string | readonly string[],
  options?: now.HtmlPageOptions,
): string;
interface CellOptions {
  rowHeaders?: boolean;
  maxWidth?: number;
}
type Theme = keyof typeof THEMES;
type BorderName = keyof typeof BORDERS;
declare const THEMES: {
  auto: string;
  light: string;
  dark: string;
};
declare const BORDERS: {
  rows: string;
  grid: string;
  none: string;
};
