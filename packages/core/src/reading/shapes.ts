import { checkSize } from '../check-limit.js';
import { TableError } from '../error.js';
import { isCell } from '../input/brands.js';
import type { TableSettings } from '../input/table.js';
import { checkSettings, tableValidators } from '../input/validators.js';
import { memoryGuard, ROW_BYTES } from '../memory.js';
import { isObject } from '../options.js';
import { describeValue, isInstance } from '../value.js';
import type { ModelOptions } from './options.js';

/** An input as rows and settings, whatever shape it came in. */
export interface SplitInput {
  /** An array, unless it is another iterable or a mistake. */
  readonly rows: unknown;
  readonly settings: TableSettings;
  /** For records that came under keys, the field that now holds each one's key. */
  readonly keyField?: string;
}

export function splitInput(
  input: unknown,
  { strict, optionValidators }: Pick<ModelOptions, 'strict' | 'optionValidators'>,
): SplitInput {
  if (!isTable(input) && !(strict && hasMisnamedRows(input)))
    return { ...listEntries(input), settings: {} };
  const { rows, ...settings } = input as Record<string, unknown>;
  checkSettings('Table', settings, tableValidators, optionValidators);
  return { ...listEntries(rows), settings };
}

/** The input with only these columns. Records that came under keys keep the column of their keys. */
export function withColumns(input: unknown, keys: readonly unknown[]): object {
  const { rows, settings, keyField } = splitInput(input, {});
  return { ...settings, rows, columns: keyField ? [...new Set([keyField, ...keys])] : keys };
}

export function notRows(rows: unknown, wanted: string): TableError {
  const message = `Expected ${wanted} of rows, or a table with "rows", not ${describeValue(rows)}.`;
  return new TableError('INVALID_INPUT', message);
}

/** Any other object is data. One with a list of columns or a header is a table that lacks its rows. */
function isTable(input: unknown): boolean {
  if (!isObject(input)) return false;
  return 'rows' in input
    ? typeof input.rows !== 'number'
    : Array.isArray(input.columns ?? input.header);
}

/** A plain object whose only field that is no setting holds rows has most likely misspelt "rows". */
function hasMisnamedRows(input: unknown): boolean {
  if (!isRecord(input)) return false;
  const [field, ...others] = Object.entries(input).filter(([name]) => !(name in tableValidators));
  const first: unknown = Array.isArray(field?.[1]) && field[1][0];
  return others.length === 0 && (Array.isArray(first) || isRecord(first));
}

/** The rows of a Set, a Map or a plain object. Anything else is left as it is. */
function listEntries(data: unknown): Omit<SplitInput, 'settings'> {
  if (isInstance(data, Set)) return { rows: toRows(data, data.size, (value) => value) };
  const keys = isRecord(data) && Object.keys(data);
  const fields = data as Record<string, unknown>;
  const entries = keys
    ? toRows(keys, keys.length, (key) => [key, fields[key]] as [unknown, unknown])
    : isInstance(data, Map) && toRows(data, data.size, (entry) => entry);
  if (!entries) return { rows: data };

  const count = entries.length;
  const values = entries.map(([, value]) => value).filter((value) => value != null);
  if (values.every(Array.isArray)) {
    for (const list of values) checkSize(count, list.length + 1);
    return { rows: toRows(entries, count, (entry) => entry.flat()) };
  }
  if (!values.every(isRecord)) return { rows: entries };
  let keyField = 'key';
  while (values.some((record) => keyField in record)) keyField = `(${keyField})`;
  const rows = toRows(entries, count, ([key, record]) => ({
    ...(record as object),
    [keyField]: key,
  }));
  return { rows, keyField };
}

/** Makes a row of each item, within the limits. */
function toRows<Item, Row>(items: Iterable<Item>, count: number, make: (item: Item) => Row): Row[] {
  checkSize(count, 0);
  const guard = memoryGuard();
  return Array.from(items, (item) => {
    guard(ROW_BYTES);
    return make(item);
  });
}

/** Whether a value is an object that is all fields: no date, promise, iterable or `cell()`. */
const isRecord = (value: unknown): value is object =>
  isObject(value) &&
  Object.prototype.toString.call(value) === '[object Object]' &&
  !(Symbol.iterator in value || Symbol.asyncIterator in value || isCell(value));
