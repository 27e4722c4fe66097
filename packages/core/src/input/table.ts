import type { Appearance, Row, Style, Total, Width } from './attributes.js';
import type { AnyKey, Column, ColumnKey, ColumnsByKey, FromRow, Nothing } from './column.js';

/** One row, or a list of rows. */
type Rows = readonly unknown[] | Row;
/** Any value. It is spelt out so that the function of a `total()` learns the type of the rows. */
type FooterCell<Data> = Total<Data> | NonNullable<unknown> | null | undefined;
/** Also a record, whose fields go under the columns with those keys. */
type FooterRows<Data> =
  | readonly (FooterCell<Data> | readonly FooterCell<Data>[])[]
  | Row
  | { readonly [Key in keyof Data]?: FooterCell<Data> };
type GroupKey<Data> = AnyKey<Data> | FromRow<Data, unknown>;

/** Everything about a table but its rows. */
export interface TableSettings<Data extends object = object> extends Appearance {
  /** Shown above the table. */
  title?: string;
  /** Shown below the table. */
  caption?: string;
  /** Left out, it comes from the columns or the records' keys. `false` shows none. */
  header?: Rows | false;
  footer?: NoInfer<FooterRows<Data>>;
  /** A list of columns or keys, or the settings of some columns by key. */
  columns?: NoInfer<readonly (Column<Data> | ColumnKey<Data>)[] | ColumnsByKey<Data>>;
  /** Puts the rows in groups by a field or a function, each under a heading. A list nests them, outermost first. */
  groupBy?: NoInfer<GroupKey<Data> | readonly GroupKey<Data>[]>;
  /** Like `footer`, under each group at every level. A function is given the group's rows and heading. */
  groupFooter?: NoInfer<
    FooterRows<Data> | { call(rows: Data[], name: string): FooterRows<Data> | Nothing }['call']
  >;
  /** Draws a tree in the first column: the field, or a function, that gives a row's children. */
  children?: NoInfer<
    AnyKey<Data> | FromRow<Data, readonly object[] | ReadonlySet<object> | null | undefined>
  >;
  /** The width of every column that has none of its own. */
  width?: Width;
  /** The height of every body row that has none of its own. */
  height?: number;
  rowStyle?(row: NoInfer<Data>, index: number): Style | Nothing;
}

/** A row of data, or among records a `row([…])` that is written out in full. */
type BodyRow<Data extends object> = Data | Row<Data | unknown[]>;

export interface Table<Data extends object = object> extends TableSettings<Data> {
  rows: readonly BodyRow<Data>[];
}

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** What keeps an object from being taken for data. */
interface NotATable {
  readonly rows?: undefined;
  readonly then?: undefined;
  readonly [Symbol.iterator]?: undefined;
  readonly [Symbol.asyncIterator]?: undefined;
}

/** The other shapes that `console.table` takes: a list of values, a Map, a Set, or a plain object. */
export type Collection =
  | readonly Primitive[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | (NotATable & ({ readonly [key: string]: unknown } | object));

/** A list of records or of arrays, or a table that holds one. */
export type TableInput<Data extends object = object> = Table<Data>['rows'] | Table<Data>;

export type RowSource<Data extends object = object> =
  Iterable<BodyRow<Data>> | AsyncIterable<BodyRow<Data>>;

interface StreamTable<Data extends object = object> extends TableSettings<Data> {
  rows: RowSource<Data>;
}

/** Like `TableInput`, but the rows may be any iterable. */
export type StreamInput<Data extends object = object> = RowSource<Data> | StreamTable<Data>;
