import { TableError } from '../error.js';
import { isObject } from '../options.js';
import { dataOf } from './brands.js';
import { describeValue, readProperty } from './value.js';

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
    // A record that lacks the key "constructor" must not show the one that every object inherits.
    const suspect =
      typeof value !== 'string' && typeof value !== 'number' && key in Object.prototype;
    return suspect && !Object.hasOwn(record, key) ? undefined : value;
  },
};

/** The keys of all records, in the order first seen. */
export function keysOf(rows: readonly unknown[], fields: FieldReader): string[] {
  const keys = new Set<string>();
  let previous: readonly string[] = [];
  for (let index = 0; index < rows.length; index++) {
    const data = dataOf(rows[index]);
    if (!isObject(data)) continue;
    const own = fields.keysOf(data);
    for (let at = 0; at < own.length; at++) {
      if (own[at] !== previous[at]) keys.add(own[at]!);
    }
    previous = own;
  }
  return [...keys];
}

/** The values of a record under each column's key. `place` names the row in an error. */
export function pickFields(
  record: unknown,
  {
    specs,
    fields,
    selects,
  }: { specs: readonly { key?: string | number }[]; fields: FieldReader; selects: boolean },
  place: () => string,
): unknown[] {
  const isRecord = typeof record === 'object' && record !== null;
  // A Map, a date or an error keeps its content out of the reach of keys, so it would be lost.
  const isOpaque = (data: object) =>
    data instanceof Map
      ? fields === ownFields
      : !selects &&
        data.constructor !== Object &&
        Object.getPrototypeOf(data) !== null &&
        fields.keysOf(data).length === 0;
  if (!isRecord || isOpaque(record)) {
    const mend = isRecord
      ? 'It has no fields to show; give an array or a record, or name the keys in "columns".'
      : 'Give each row as an array or a record.';
    throw new TableError('INVALID_INPUT', `${place()} is ${describeValue(record)}. ${mend}`);
  }
  return specs.map(({ key }) => (key === undefined ? undefined : fields.read(record, key)));
}
