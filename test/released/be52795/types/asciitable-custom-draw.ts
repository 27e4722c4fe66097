import type * as now from '@tablewright/asciitable-custom-draw';
import type * as core from '@tablewright/core';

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

export type Aligner = (text: string, width: number, length: number, strict: boolean) => string;
export type Alignment =
  'auto' | 'left' | 'right' | 'center' | 'justify' | (string & {}) | now.Aligner;
export declare class AsciiTable {
  constructor(settings?: now.AsciiTableSettings);
  get options(): Readonly<now.AsciiTableSettings>;
  setOptions(settings: now.AsciiTableSettings): this;
  setOptions<Name extends keyof now.AsciiTableSettings>(
    name: Name,
    value: now.AsciiTableSettings[Name],
  ): this;
  setCols(...names: readonly string[] | [readonly string[]]): this;
  addRow(...cells: readonly unknown[]): this;
  addRowLine(after?: number | readonly number[]): this;
  alignCol(name: string, how: now.Alignment): this;
  alignCol(byName: Readonly<Record<string, now.Alignment>>): this;
  alignColRight(name: string): this;
  alignColName(name: string, how: now.Alignment): this;
  setColWidth(name: string, width: number, strict?: boolean): this;
  getTableWidth(): number;
  draw(...designs: now.Designs): string;
  pageCount(): number;
  drawPage(page: number, ...designs: now.Designs): string;
  toString(): string;
}
export interface AsciiTableSettings
  extends Omit<now.AsciitableOptions, 'alignCols' | 'alignColNames'> {
  headingText?: string;
  undefAs?: string;
  outputWidth?: number;
  reportErrors?: boolean;
  chaining?: boolean;
}
export type Designs = readonly [
  top?: now.RuleDesign | null,
  headRow?: now.RowDesign | null,
  middle?: now.RuleDesign | null,
  bodyRow?: now.RowDesign | null,
  bottom?: now.RuleDesign | null,
  rowLine?: now.RuleDesign | null,
];
export type RowDesign = readonly [left: string, right: string, divider: string];
export type RuleDesign = readonly [left: string, right: string, fill: string, junction: string];
export interface AsciitableOptions extends BorderOptions, Measuring, core.TextOptions {
  hideHeadRow?: boolean;
  drawRowLine?: boolean;
  headingAlign?: now.Alignment;
  alignHeadRow?: now.Alignment;
  alignCols?: readonly (now.Alignment | undefined)[];
  alignColNames?: readonly (now.Alignment | undefined)[];
}
export declare const asciitable: core.Renderer<now.AsciitableOptions, string>;

interface BorderOptions {
  designs?: now.Designs;
  hideFirstLine?: boolean;
  hideHeadLine?: boolean;
  hideLastLine?: boolean;
  headingStartChar?: string;
  headingStopChar?: string;
}
interface Measuring {
  allowANSI?: boolean;
  allowHTML?: boolean;
  cbCount?: (text: string) => number;
}
