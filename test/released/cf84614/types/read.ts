import type * as now from '@tablewright/read';

export { TableError } from '@tablewright/core';
export interface ReadOptions {
  readonly name?: string;
  readonly from?: 'csv' | 'tsv' | 'aligned' | 'json' | 'jsonl';
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly quote?: string | false;
  readonly escape?: Escape;
  readonly comment?: string;
  readonly skip?: number;
  readonly header?: boolean;
  readonly headerRows?: number;
  readonly key?: string;
  readonly orient?: 'rows' | 'columns';
  readonly flatten?: boolean;
  readonly sheet?: string | number;
  readonly types?: boolean;
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
}
export interface Notice {
  readonly message: string;
  readonly option?: string;
}
export interface ReadTable<Value = string> {
  readonly header: string[] | false;
  readonly columns: ReadColumn[];
  readonly rows: Record<string, Value>[];
  readonly notices: readonly now.Notice[];
}
export declare function readTable(
  input: now.TableSource | readonly now.TableSource[],
  options?: now.ReadOptions & {
    readonly types?: false;
  },
): Promise<now.ReadTable>;
export declare function readTable(
  input: now.TableSource | readonly now.TableSource[],
  options: now.ReadOptions,
): Promise<now.ReadTable<unknown>>;
export type TableSource =
  | string
  | URL
  | {
      readonly text: string;
    }
  | Uint8Array
  | ArrayBuffer
  | Blob
  | AsyncIterable<Chunk>
  | ReadableStream<Chunk>;
type Escape = 'double' | 'backslash' | 'none';
type DecimalMark = '.' | ',';
type DateOrder = 'dmy' | 'mdy' | 'ymd';
interface ReadColumn {
  readonly key: string;
  readonly align?: 'right';
}
type Chunk = Uint8Array | string;
