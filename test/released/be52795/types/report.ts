import type * as core from '@tablewright/core';
import type * as csv from '@tablewright/csv';
import type * as html from '@tablewright/html';
import type * as now from '@tablewright/report';
import type * as xlsx from '@tablewright/xlsx';

export { cell, dateFormat, numberFormat, row, TableError, total } from '@tablewright/core';

export interface AutoReportOptions extends now.WriteOptions {
  maxRows?: number;
  showMore?: boolean;
}
export declare function autoReport(
  rows: readonly object[],
  target?: now.Target,
  options?: now.AutoReportOptions,
): Promise<number>;
export type ReportColumn<Data extends object = object> = Source<Data> & Presentation<Data>;
export declare function createReport<Data extends object = object>(
  definition: now.ReportDefinition<Data>,
): now.Report<Data>;
export interface Report<Data extends object = object> {
  toTable(rows: Iterable<Data>): core.Table;
  render<Name extends keyof OptionsByFormat = 'text'>(
    rows: Iterable<Data>,
    format?: Name,
    options?: OptionsByFormat[Name] & core.CommonOptions,
  ): string;
  render<Options extends object, Output>(
    rows: Iterable<Data>,
    renderer: core.Renderer<Options, Output>,
    options?: Options & core.CommonOptions,
  ): Output;
  stream<Name extends keyof OptionsByFormat = 'text'>(
    rows: Rows<Data>,
    format?: Name,
    options?: OptionsByFormat[Name] & core.CommonOptions,
  ): AsyncIterable<string>;
  stream<Options extends object, Output>(
    rows: Rows<Data>,
    renderer: core.Renderer<Options, Output>,
    options?: Options & core.CommonOptions,
  ): AsyncIterable<Output>;
  write(rows: Rows<Data>, target?: now.Target, options?: now.WriteOptions): Promise<void>;
}
export interface ReportDefinition<Data extends object = object> {
  columns: readonly now.ReportColumn<Data>[];
  title?: string;
  caption?: string;
  footer?: readonly unknown[];
  defaultValue?: unknown;
  groupHeading?: GroupHeading<Data>;
}
export interface WriteOptions {
  format?: FormatName | core.Renderer<never, Chunk>;
  formatOptions?: object;
}
export interface ReportTextOptions extends core.TextOptions {
  ellipsis?: string;
  border?: core.Border;
  minColumnWidth?: number;
  maxColumnWidth?: number;
}
export type Chunks = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;
export declare function saveFile(path: string | URL, chunks: now.Chunks): Promise<void>;
export type Target = string | URL | core.TextOutput;
export interface TitledReport<Data extends object = object> extends core.Table<Data> {
  sheetName?: string;
  notes?: readonly (string | core.Cell)[];
  xlsx?: SheetOptions;
}
export declare function writeReports(
  reports: readonly now.TitledReport[],
  target?: now.Target,
  options?: now.WriteOptions,
): Promise<void>;

type KeyOf<Data> = Data extends readonly unknown[]
  ? number
  : object extends Data
    ? string | number
    : keyof Data & (string | number);
type MethodOf<Data> = object extends Data
  ? string
  : { [Key in keyof Data]: Data[Key] extends () => unknown ? Key : never }[keyof Data] & string;
type Source<Data> =
  | { key: NoInfer<KeyOf<Data>>; method?: undefined; value?: undefined }
  | { method: NoInfer<MethodOf<Data>>; key?: undefined; value?: undefined }
  | { value(row: Data): unknown; key?: undefined; method?: undefined };
interface Presentation<Data> {
  header?: string;
  align?: 'left' | 'center' | 'right';
  width?: number;
  format?: string | { call(value: unknown): unknown }['call'];
  color?: core.Color | ((row: Data) => core.Color | false | null | undefined);
  defaultValue?: unknown;
  escape?: boolean;
}
interface OptionsByFormat {
  text: now.ReportTextOptions;
  html: html.HtmlOptions;
  csv: csv.CsvOptions;
  tsv: csv.CsvOptions;
}
type Rows<Data> = Iterable<Data> | AsyncIterable<Data>;
type GroupHeading<Data> = (
  previous: Data | undefined,
  row: Data,
) => string | false | null | undefined;
type FormatName = 'text' | 'html' | 'csv' | 'tsv' | 'xlsx';
type Chunk = string | Uint8Array;
type SheetOptions = xlsx.SheetOptions;
