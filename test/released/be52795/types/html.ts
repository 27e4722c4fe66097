import type * as core from '@tablewright/core';
import type * as now from '@tablewright/html';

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

export interface HtmlOptions extends RowOptions, now.HtmlPageOptions {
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

interface RowOptions {
  rowHeaders?: boolean;
  maxWidth?: number;
}
declare const THEMES: { auto: string; light: string; dark: string };
type Theme = keyof typeof THEMES;
declare const BORDERS: { rows: string; grid: string; none: string };
type BorderName = keyof typeof BORDERS;
