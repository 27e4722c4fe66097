import type * as core from '@tablewright/core';
import type * as now from '@tablewright/term-table';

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

export declare function cellStack(cells: readonly unknown[]): core.Cell;
export declare function spacer(): readonly unknown[];
export interface TermCellOptions {
  borderLeft?: string;
  borderRight?: string;
  borderColor?: core.Color;
  valueColor?: core.Color;
  resetColor?: string;
}
export declare function termCell(value: unknown, options?: now.TermCellOptions): core.Cell;
export interface TermTableOptions extends EscapeOptions, WidthOptions, core.TextOptions {}
export declare const termTable: core.Renderer<now.TermTableOptions, string>;
export declare class TermTable {
  constructor(settings: now.TermTableSettings);
  render(): string[];
  display(output?: core.TextOutput): void;
}
export interface TermTableSettings extends now.TermTableOptions {
  rows: readonly (readonly unknown[])[];
  header?: readonly unknown[];
  showHeader?: boolean;
  autoColumns?: boolean;
  collapse?: boolean;
  noCollapse?: readonly (number | string)[] | Readonly<Record<number | string, boolean>>;
}

interface EscapeOptions {
  sanitize?: boolean;
  markTail?: boolean;
}
interface WidthOptions {
  maxWidth?: number;
  pad?: number;
  allowOverflow?: boolean;
}
