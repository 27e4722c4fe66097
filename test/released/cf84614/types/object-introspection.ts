import type * as core from '@tablewright/core';
import type * as now from '@tablewright/object-introspection';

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
export declare class ObjectColumn {
  readonly name: string;
  outputFormat: now.OutputFormat;
  constructor(name: string, outputFormat?: now.OutputFormat);
  get width(): number;
  get values(): readonly unknown[];
  addRow(value: unknown): this;
  getRows(): string[];
  getRow(index: number): string;
}
export type OutputFormat =
  'leftJustify' | 'center' | 'rightJustify' | ((text: string, width: number) => string);
export interface ObjectIntrospectionOptions extends core.TextOptions {
  style?: 'standard' | 'wiki';
  columnMarker?: string;
  horizontalRule?: string;
  intersectionMarker?: string;
  padding?: number;
}
export declare class ObjectTable {
  name: string | undefined;
  constructor(options?: now.ObjectTableSettings);
  get type(): string | undefined;
  get rowCount(): number;
  setType(example: object): this;
  extractColumns(example: object): this;
  extractRow(object: object): number;
  getColumns(): now.ObjectColumn[];
  getColumnNames(): string[];
  getColumn(name: string): now.ObjectColumn;
  hasColumn(name: string): boolean;
  hasColumns(): number;
  addColumn(given: now.ObjectColumn | string): this;
  deleteColumn(name: string): this;
  reorderColumns(...names: readonly string[] | [readonly string[]]): this;
  toTable(): core.Table;
  buildTableOutput(): string;
  buildTableNameOutput(): string;
  buildColumnNameOutput(): string;
  buildRowOutput(...indexes: readonly number[]): string;
  printTable(output?: core.TextOutput): void;
  toString(): string;
}
export interface ObjectTableSettings extends now.ObjectIntrospectionOptions {
  name?: string;
}
export declare const objectIntrospection: core.Renderer<now.ObjectIntrospectionOptions, string>;
