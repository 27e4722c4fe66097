import { TableError } from '../error.js';
import { isCell } from '../input/brands.js';
import type { TableSettings } from '../input/table.js';
import { checkSettings, tableValidators } from '../input/validators.js';
import { isObject, type Validator } from '../options.js';
import { describeValue } from '../value.js';

/** An input as rows and settings, whatever shape it came in. */
export interface SplitInput {
  /** An array, unless it is another iterable or a mistake. */
  readonly rows: unknown;
  readonly settings: TableSettings;
  /** For records that came under keys, the field that now holds each one's key. */
  readonly keyField?: string;
}

/** `options` are the renderer's, to say where one belongs if it is given among the settings. */
export function splitInput(
  input: unknown,
  options?: Readonly<Record<string, Validator>>,
): SplitInput {
  if (!isTable(input)) return { ...listEntries(input), settings: {} };
  const { rows, ...settings } = input;
  checkSettings('Table', settings, tableValidators, options);
  return { ...listEntries(rows), settings };
}

export function notRows(rows: unknown, wanted: string): TableError {
  const message = `Expected ${wanted} of rows, or a table with "rows", not ${describeValue(rows)}.`;
  return new TableError('INVALID_INPUT', message);
}

/** Any other object is data. One with a list of columns or a header is a table that lacks its rows. */
function isTable(input: unknown): input is Record<string, unknown> {
  if (!isObject(input)) return false;
  return 'rows' in input
    ? typeof input.rows !== 'number'
    : Array.isArray(input.columns ?? input.header);
}

/** The rows of a Set, a Map or a plain object. Anything else is left as it is. */
function listEntries(data: unknown): Omit<SplitInput, 'settings'> {
  if (data instanceof Set) return { rows: [...data] };
  const entries = data instanceof Map ? [...data] : isRecord(data) && Object.entries(data);
  if (!entries) return { rows: data };
  if (entries.length === 0 || !entries.every(([, value]) => isRecord(value))) {
    const areLists = entries.every(([, value]) => Array.isArray(value));
    return { rows: areLists ? entries.map((entry) => entry.flat()) : entries };
  }
  let keyField = 'key';
  while (entries.some(([, record]) => keyField in record)) keyField = `(${keyField})`;
  return { rows: entries.map(([key, record]) => ({ ...record, [keyField]: key })), keyField };
}

/** Whether a value is an object that is all fields: no date, promise, iterable or `cell()`. */
const isRecord = (value: unknown): value is object =>
  isObject(value) &&
  Object.prototype.toString.call(value) === '[object Object]' &&
  !(Symbol.iterator in value || Symbol.asyncIterator in value || isCell(value));
