import type * as core from '@tablewright/core';
import type * as now from '@tablewright/yeti-docker-style';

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

export declare function renderTable<Item extends object, const Keys extends readonly unknown[]>(
  items: readonly Item[],
  spec: InlineSpecs<NoInfer<Item>, Keys>,
  out?: core.TextOutput,
): string;
export declare function renderTable<Item extends object>(
  items: readonly Item[],
  spec: readonly now.ColumnSpec<NoInfer<Item>>[],
  out?: core.TextOutput,
): string;
export type ColumnSpec<Item> =
  keyof Item | { [Key in keyof Item]-?: Tuple<Key, Item> }[keyof Item] | Fields<Item>;
export type YetiOptions = core.TextOptions;
export declare const yeti: core.Renderer<core.TextOptions, string>;

type Formatter<Value, Item> = (value: Value, item: Item) => unknown;
type Tuple<Key, Item> = readonly [
  key: Key,
  format?: Formatter<Item[Key & keyof Item], Item> | null,
  header?: string | null,
];
type Excluder = (cells: readonly string[]) => boolean;
type Fields<Item> = {
  [Key in keyof Item]-?: {
    k: Key;
    s?: Formatter<Item[Key], Item> | null;
    h?: string | null;
    x?: Excluder | null;
  };
}[keyof Item];
type InlineSpecs<Item, Keys extends readonly unknown[]> = {
  [At in keyof Keys]:
    | keyof Item
    | (Tuple<Keys[At], Item> & { readonly 0: keyof Item })
    | Fields<Item>;
};
