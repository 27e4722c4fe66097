import { isObject } from '../options.js';
import { readProperty } from '../value.js';

/** How an object that is given as a row is read. */
export interface FieldReader {
  keysOf(record: object): readonly string[];
  read(record: object, key: string | number): unknown;
}

/** Finds own enumerable fields, and reads inherited ones too when a column asks by key. */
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

/** Reads a key that the caller wrote. If the record lacks it, its dots make it a path. */
export function readPath(fields: FieldReader, record: object, key: string | number): unknown {
  const step = (owner: unknown, name: string) =>
    owner == null ? undefined : fields.read(Object(owner), name);
  const value = fields.read(record, key);
  return value === undefined && `${key}`.includes('.')
    ? `${key}`.split('.').reduce(step, record)
    : value;
}

/** The keys of all records, in the order first seen. */
export function keysOf(rows: readonly unknown[], fields: FieldReader): string[] {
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
  return [...keys];
}
