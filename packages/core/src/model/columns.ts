import { TableError } from '../error.js';
import { admit, type Gate } from '../features/needs.js';
import { checkOptions, isObject, type OptionRules, rule } from '../options.js';
import { dataOf } from './brands.js';
import type { Appearance, ColumnLayout, Style } from './input.js';
import { appearanceRules, widthRule } from './rules.js';
import { describeValue, readProperty } from './value.js';

type FromValue<Result> = (value: unknown, row: unknown) => Result;

/** A column as the caller gave it, with its row type forgotten. */
export interface ColumnSpec extends Omit<Appearance, 'style'>, ColumnLayout {
  key?: string | number;
  header?: unknown;
  format?: FromValue<unknown>;
  style?: Style | FromValue<Style | false | undefined>;
  link?: FromValue<string | undefined>;
}

export interface ColumnPlan {
  readonly specs: ColumnSpec[];
  /** The caller chose the columns by key, so other fields are left out on purpose. */
  readonly selects: boolean;
  /** The keys are numbers, which pick from array rows. Otherwise those are read in order. */
  readonly picksFromArrays: boolean;
}

const columnRules: OptionRules<ColumnSpec> = {
  key: rule.either(rule.string, rule.integer(0)),
  header: { expects: 'any value', test: () => true },
  format: rule.function,
  ...appearanceRules,
  style: rule.either(appearanceRules.style, rule.function),
  link: rule.function,
  width: widthRule,
  minWidth: widthRule,
  maxWidth: widthRule,
  overflow: rule.oneOf('wrap', 'truncate'),
  priority: { expects: 'a number', test: Number.isFinite },
  raw: rule.boolean,
};

/** Settles which columns there are, from those given and the keys of the records. */
export function planColumns(
  given: readonly unknown[],
  rows: readonly unknown[],
  gate: Gate,
): ColumnPlan {
  const specs = Array.from(given, (column = {}, index) => {
    const spec = typeof column === 'string' ? { key: column } : column;
    checkOptions(`Column ${index + 1}`, spec, columnRules);
    return admit(spec as ColumnSpec, 'Column', gate);
  });
  const selects = specs.some(({ key }) => key !== undefined);
  const picksFromArrays = selects && specs.every(({ key }) => typeof key !== 'string');
  if (!selects) {
    keysOf(rows).forEach((key, index) => {
      specs[index] = { ...specs[index], key };
    });
  }
  return { specs, selects, picksFromArrays };
}

/** The keys of all records, in the order first seen. */
export function keysOf(rows: readonly unknown[]): string[] {
  const keys = new Set<string>();
  let previous: string[] = [];
  for (let index = 0; index < rows.length; index++) {
    const data = dataOf(rows[index]);
    if (!isObject(data)) continue;
    const own = Object.keys(data);
    for (let at = 0; at < own.length; at++) {
      if (own[at] !== previous[at]) keys.add(own[at]!);
    }
    previous = own;
  }
  return [...keys];
}

/** The values of a record under each column's key. `place` names the row in an error. */
export function pickFields(record: unknown, { specs }: ColumnPlan, place: () => string): unknown[] {
  if (typeof record !== 'object' || record === null || isCollection(record)) {
    const message = `${place()} is ${describeValue(record)}. Give each row as an array or a record.`;
    throw new TableError('INVALID_INPUT', message);
  }
  return specs.map(({ key }) => {
    if (key === undefined) return undefined;
    const value = readProperty(record, key);
    // A record that lacks the key "constructor" must not show the one that every object inherits.
    const inherited =
      typeof value !== 'string' && typeof value !== 'number' && key in Object.prototype;
    return inherited && !Object.hasOwn(record, key) ? undefined : value;
  });
}

/** These keep their content out of reach of keys, so reading one as a record would lose it. */
function isCollection(value: object): boolean {
  return value instanceof Map || value instanceof Set || value instanceof Date;
}
