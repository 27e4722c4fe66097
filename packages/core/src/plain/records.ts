import { isObject } from '../options.js';
import { isInstance, readProperty } from '../value.js';

/** How an object that is given as a row is read. */
export interface FieldReader {
  keysOf(record: object): readonly string[];
  read(record: object, key: string | number): unknown;
}

/** @internal Finds own enumerable fields, and reads inherited ones too when a column asks by key. */
export const ownFields: FieldReader = {
  keysOf: Object.keys,
  read(record, key) {
    const value = readProperty(record, key);
    if (value === undefined) return value;
    // A record that lacks the key "constructor" must not show the one that every object inherits.
    const suspect =
      typeof value !== 'string' && typeof value !== 'number' && key in Object.prototype;
    return suspect && !Object.hasOwn(record, key) ? undefined : value;
  },
};

/** @internal Reads a key that the caller wrote. If the record lacks it, its dots make it a path. */
export function readPath(fields: FieldReader, record: object, key: string | number): unknown {
  const step = (owner: unknown, name: string) =>
    owner == null ? undefined : fields.read(Object(owner), name);
  const value = fields.read(record, key);
  return value === undefined && `${key}`.includes('.')
    ? `${key}`.split('.').reduce(step, record)
    : value;
}

/** @internal The keys of all records, in the order first seen. */
export function keysOf(rows: readonly unknown[], fields: FieldReader): Set<string> {
  const keys = new Set<string>();
  let previous: readonly string[] = [];
  for (let index = 0; index < rows.length; index++) {
    const data = rows[index];
    if (!isObject(data)) continue;
    const own = fields.keysOf(data);
    for (let at = 0; at < own.length; at++) {
      if (own[at] !== previous[at]) keys.add(own[at]!);
    }
    previous = own;
  }
  return keys;
}

/** @internal A header whose names are all keys sets their order, so that no field stands under another's name. */
export function inOrderOf(header: readonly unknown[], keys: ReadonlySet<string>): string[] {
  const names = header as readonly string[];
  return [...(names.every((name) => keys.has(name)) ? new Set([...names, ...keys]) : keys)];
}

/** @internal The header of a table that gives none: from its columns, or else from their keys. */
export function headerOf(
  columns: readonly { header?: unknown; key?: string | number }[],
  toHeader = (key: string) => key,
): unknown[] | undefined {
  const names = columns.map(
    ({ header, key }) => header ?? (typeof key === 'string' ? toHeader(key) : undefined),
  );
  return names.some((name) => name !== undefined) ? names : undefined;
}

/** @internal Whether a row is just one value, as in a list of numbers. */
export const isSingleValue = (row: unknown): boolean =>
  Object(row) !== row || (row!.constructor !== Object && isInstance(row, Date));

/** @internal Whether a row can be shown by its keys. A Map or an error keeps its content out of their reach. */
export function hasFields(row: unknown, fields = ownFields): row is object {
  if (!isObject(row)) return false;
  if (row.constructor === Object || Object.getPrototypeOf(row) === null) return true;
  return isInstance(row, Map) ? fields !== ownFields : fields.keysOf(row).length > 0;
}
