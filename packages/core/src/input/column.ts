import type { Appearance, Cell, ColumnLayout, Style } from './attributes.js';

// Written as a method so that a callback may narrow a parameter that cannot be inferred.
type FromValue<Value, Data, Result> = { call(value: Value, row: Data): Result }['call'];
export type FromRow<Data, Result> = { call(row: Data): Result }['call'];
export type Nothing = false | null | undefined;
type Unwrapped<Value> = Value extends Cell<infer Inner> ? Inner : Value;

interface ColumnOf<Value, Data> extends Omit<Appearance, 'style'>, ColumnLayout {
  header?: unknown;
  /**
   * Computes the column's value from its row, and the row's index among the data as it is shown. A
   * fraction keeps 15 digits. The value is then formatted and totalled like any other.
   */
  value?: { call(row: Data, index: number): unknown }['call'];
  /** Lets equal neighbours span rows, within their group. A renderer without spans repeats them. */
  merge?: boolean;
  /** Turns a value into what is shown. It may return a `cell()`. */
  format?: FromValue<Value, Data, unknown>;
  /** Applies to the body and the footer. A function styles the totals that `format` would format. */
  style?: Style | FromValue<Value, Data, Style | Nothing>;
  link?: FromValue<Value, Data, string | { readonly href: string } | Nothing>;
}

/** What any column may set, apart from its key. */
export type ColumnSettings<Data extends object = object> = ColumnOf<unknown, Data>;

type HasUnknownKeys<Data> = [Data] extends [never] ? true : object extends Data ? true : false;
type FieldOf<Data> = Data extends readonly unknown[] ? number : keyof Data & (string | number);
type Leaf = Date | Cell | ((...values: never) => unknown);

/** Paths such as `user.name`. Their first two steps are checked. */
type PathOf<Data> = Data extends readonly unknown[]
  ? never
  : { [Key in keyof Data & string]: `${Key}.${StepOf<NonNullable<Data[Key]>>}` }[keyof Data &
      string];
type StepOf<Inner> = Inner extends readonly unknown[]
  ? string
  : Inner extends Leaf
    ? never
    : Inner extends object
      ? {
          [Key in keyof Inner & string]:
            | Key
            | (NonNullable<Inner[Key]> extends object ? `${Key}.${string}` : never);
        }[keyof Inner & string]
      : never;

type KeyOf<Data> = FieldOf<Data> | PathOf<Data>;
export type AnyKey<Data> = HasUnknownKeys<Data> extends true ? string | number : KeyOf<Data>;
type ValueAt<Data, Key> = Data extends unknown
  ? Key extends keyof Data
    ? Unwrapped<Data[Key]>
    : unknown
  : never;

/**
 * Columns without keys describe the table's columns in order. As soon as one has a key, the list
 * also selects: only these columns are shown.
 */
export type Column<Data extends object = object> =
  | (ColumnOf<unknown, Data> & { key?: undefined } & object)
  | (HasUnknownKeys<Data> extends true
      ? ColumnOf<unknown, Data> & { key: string | number }
      : { [Key in KeyOf<Data>]: ColumnOf<ValueAt<Data, Key>, Data> & { key: Key } }[KeyOf<Data>]);

/** A key that stands for its column. Its empty `key` field lets the compiler tell columns apart. */
export type ColumnKey<Data> = AnyKey<Data> & { key?: undefined };

/** Settings for some columns by key, or by index among arrays. The others are shown as they are. */
export type ColumnsByKey<Data> = {
  readonly [Key in Extract<AnyKey<Data>, string>]?: ColumnOf<ValueAt<Data, Key>, Data>;
} & { readonly [Symbol.iterator]?: undefined };
