import { TableError } from '../error.js';
import { type FeatureCheck, supportedAttributes } from '../features/attributes.js';
import type { Appearance, ColumnLayout, Style } from '../input/attributes.js';
import { dataOf } from '../input/brands.js';
import type { TableSettings } from '../input/table.js';
import { checkSettings, columnValidators } from '../input/validators.js';
import type { ColumnModel } from '../model/model.js';
import { isObject } from '../options.js';
import type { FieldReader } from '../plain/records.js';

type Callback = (value: unknown, row: unknown) => unknown;

/** A column as the caller gave it, with its row type forgotten. */
export interface ColumnSpec extends Omit<Appearance, 'style'>, ColumnLayout {
  key?: string | number;
  header?: unknown;
  value?: (row: unknown, index: number) => unknown;
  merge?: boolean;
  format?: Callback;
  style?: Style | Callback;
  link?: Callback;
  /** The caller added the column by a key that the records lack. */
  isAdded?: boolean;
}

export interface ColumnPlan {
  readonly specs: ColumnSpec[];
  /** The caller chose the columns, so other fields are left out on purpose. */
  readonly selects: boolean;
  /** The keys are numbers, which pick from array rows. Otherwise those are read in order. */
  readonly picksFromArrays: boolean;
  /** Some column has a `value`. */
  readonly computes: boolean;
  readonly fields: FieldReader;
}

/**
 * Settles which columns there are. `given` is a list of columns, or the settings of some of them by
 * key. Unless it is a list that chooses them, they are the `keys` that the records have. Settings
 * for one of the `groupKeys` add no column.
 */
export function planColumns(
  given: object,
  rows: readonly unknown[],
  findKeys: () => readonly string[],
  supports: FeatureCheck,
  fields: FieldReader,
  groupKeys: readonly unknown[],
): ColumnPlan {
  function check(name: string, column: unknown = {}): ColumnSpec {
    const spec =
      typeof column === 'string' || typeof column === 'number' ? { key: column } : column;
    checkSettings(`Column ${name}`, spec, columnValidators);
    return supportedAttributes(spec as ColumnSpec, 'Column', supports);
  }

  const specs = Array.isArray(given)
    ? Array.from(given, (column, at) => check(`${at + 1}`, column))
    : [];
  const selects =
    specs.some(({ key }) => key !== undefined) ||
    (specs.length > 0 && specs.every(({ value }) => value));
  const picksFromArrays = selects && specs.every(({ key }) => typeof key !== 'string');
  const keys = selects ? [] : findKeys();
  let at = 0;
  for (const key of keys) {
    while (specs[at]?.value) at++;
    specs[at] = { ...specs[at++], key };
  }
  for (const [key, column] of isObject(given) ? Object.entries(given) : []) {
    const spec = check(`"${key}"`, column);
    // Among arrays a key is an index. A key that the records lack adds a column.
    const known = keys.length === 0 && /^\d{1,5}$/.test(key) ? Number(key) : keys.indexOf(key);
    if (known >= 0) specs[known] = { ...specs[known], ...spec };
    else if (spec.value || !groupKeys.includes(key))
      specs[Math.max(specs.length, keys.length || widthOf(rows))] = { key, isAdded: true, ...spec };
  }
  const filled = Array.from(specs, (spec = {}) => spec);
  return {
    specs: filled,
    selects,
    picksFromArrays,
    computes: filled.some(({ value }) => value),
    fields,
  };
}

/** The length of the longest array row. A single value is one cell. */
const widthOf = (rows: readonly unknown[]) =>
  rows
    .map(dataOf)
    .reduce((most: number, row) => Math.max(most, Array.isArray(row) ? row.length : 1), 0);

/** Throws for the first of the keys that is not known. `who` names where it was given. */
export function checkKeys(
  who: string,
  keys: readonly unknown[],
  isKnown: (key: string) => boolean,
  lack: string,
): void {
  const unknown = keys.find((key) => typeof key === 'string' && !isKnown(key));
  if (unknown !== undefined)
    throw new TableError('UNKNOWN_COLUMN', `${who} has "${unknown}", but no ${lack} has that key.`);
}

/** A column's settings, with the table's filled in. */
export function toColumnModel(spec: ColumnSpec = {}, table: TableSettings): ColumnModel {
  const { header, value, merge, link, style, isAdded, ...layout } = spec;
  const isBounded = spec.minWidth !== undefined || spec.maxWidth !== undefined;
  const { align, valign, padding, vpadding, width } = table;
  return {
    align,
    valign,
    padding,
    vpadding,
    width: isBounded ? undefined : width,
    style: typeof style === 'function' ? undefined : style,
    ...layout,
  };
}
