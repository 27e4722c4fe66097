import type { Accumulator, Total } from '../input/attributes.js';
import { checkOptions, is } from '../options.js';
import { TOTAL } from '../plain/brands.js';
import { accumulators } from './accumulators.js';
import { carriedReader } from './carried-reader.js';
import { checkingPlace } from './misplaced-total.js';
import { ofRows, onlyOf } from './of-rows.js';

type Kind = 'sum' | 'mean' | 'min' | 'max' | 'count';
type Format = { call(value: unknown): unknown }['call'];

interface TotalOptions {
  /** In place of the column's format. */
  format?: Format;
  /** The rows of a tree that count. The default is `all`. */
  of?: 'all' | 'leaves' | 'roots';
}

/** It cannot be called. Seeming so makes the compiler learn the type of the table's rows first. */
export interface TotalOfRows<Data> extends Total<Data> {
  (this: never): never;
}

/**
 * A value computed from rows: in a footer from all of them, and in the body from the group or run of
 * rows above. It is shown through `format`, or else the column's.
 */
export function total<Data = Record<string, unknown>>(
  compute: (rows: Data[]) => unknown,
  options?: Format | TotalOptions,
): TotalOfRows<Data>;
/** The same, of the values in its column. Empty cells are passed over. */
export function total(kind: Kind, options?: Format | TotalOptions): Total;
export function total(
  kind: Kind | ((rows: unknown[]) => unknown),
  options: Format | TotalOptions = {},
): Total {
  const given = typeof options === 'object' ? options : { format: options };
  const kinds = is.either(is.oneOf(...Object.keys(accumulators)), is.function);
  checkOptions('total', { kind: kind ?? null }, { kind: kinds });
  checkOptions('total', given, { format: is.function, of: is.oneOf('all', 'leaves', 'roots') });
  const { format, of = 'all' } = given;

  function start(): Accumulator {
    const all = typeof kind === 'function' ? ofRows(kind) : accumulators[kind]();
    const accumulator = of === 'all' ? all : onlyOf(of, all);
    const checked = checkingPlace(accumulator, [kind, of, format]);
    return format ? Object.assign(checked, { format }) : checked;
  }
  return {
    [TOTAL]: start,
    toString: () => `total(${typeof kind === 'function' ? kind.name : kind})`,
    ...carriedReader,
  };
}
