import type * as core from '@tablewright/core';
import type * as now from '@tablewright/grid';

export {
  type Border,
  barFormat,
  bytesFormat,
  type Column,
  cell,
  dateFormat,
  defineBorder,
  durationFormat,
  numberFormat,
  row,
  type Style,
  subtable,
  type Table,
  TableError,
  total,
} from '@tablewright/core';
export type BorderName = keyof typeof pictures;
export declare const grid: core.Renderer<now.GridOptions, string>;
export interface LiveTable {
  update<Data extends object>(input: core.TableInput<Data> | core.Collection): void;
  done(): void;
}
export declare function liveTable(options?: now.PrintOptions): now.LiveTable;
export interface GridOptions extends core.FitOptions, core.TextOptions {
  border?: now.BorderName | core.Border;
  theme?: now.ThemeName | now.Theme;
  stripes?: boolean;
  rowRules?: boolean | readonly number[] | ((index: number) => boolean);
  decimalMark?: string;
  isolate?: boolean;
}
export interface PrintOptions extends now.GridOptions, core.CommonOptions {
  output?: core.TextOutput;
  colorDepth?: core.ColorDepth;
}
export declare function printTable<Data extends object, Length = unknown>(
  input: core.StreamInput<Data> | core.Collection | RowsWith<Length>,
  options?: now.PrintOptions,
): Printed<Length>;
export declare function defineTheme(theme: now.Theme): now.Theme;
export interface Theme {
  title?: core.Style;
  header?: core.Style;
  footer?: core.Style;
  border?: core.Style;
  note?: core.Style;
  stripe?: core.Style;
}
export type ThemeName = keyof typeof themes;
declare const pictures: {
  rounded: {
    titleRule: string;
    headerRule: string;
    rowRule: string;
    footerRule: string;
    top: string;
    body: string;
    bottom: string;
  };
  single: {
    titleRule: string;
    headerRule: string;
    rowRule: string;
    footerRule: string;
    top: string;
    body: string;
    bottom: string;
  };
  double: {
    titleRule: string;
    headerRule: string;
    rowRule: string;
    footerRule: string;
    top: string;
    body: string;
    bottom: string;
  };
  heavy: {
    titleRule: string;
    headerRule: string;
    rowRule: string;
    footerRule: string;
    top: string;
    body: string;
    bottom: string;
  };
  ascii: {
    titleRule: string;
    headerRule: string;
    rowRule: string;
    footerRule: string;
    top: string;
    body: string;
    bottom: string;
  };
  minimal: {
    headerRule: string;
    body: string;
    rowRule: string;
    footerRule: string;
  };
  none: {
    body: string;
    rowRule: string;
  };
};
type RowsWith<Length> = {
  readonly [Symbol.species]: never;
} & {
  readonly length?: Length;
  readonly rows?: {
    readonly length?: Length;
  };
};
type Printed<Length> = unknown extends Length ? Promise<void> & void : void;
declare const themes: {
  plain: {};
  default: {
    title: {
      bold: boolean;
    };
    header: {
      bold: boolean;
    };
    footer: {
      bold: boolean;
    };
    note: {
      dim: boolean;
    };
  };
  muted: {
    title: {
      bold: boolean;
    };
    header: {
      bold: boolean;
    };
    footer: {
      bold: boolean;
    };
    border: {
      dim: boolean;
    };
    note: {
      dim: boolean;
    };
  };
  ocean: now.Theme;
  forest: now.Theme;
  sunset: now.Theme;
};
