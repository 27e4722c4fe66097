import { readProperty } from '@tablewright/core';

/**
 * What an object shows to the outside, in declaration order: its own fields, and then the getters and
 * fields that it inherits, base class first. For a `Map`, its entries. Methods and names that begin
 * with `_` are left out.
 */
export function fieldsOf(object: object): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  const add = (name: string, read: () => unknown) => {
    if (name.startsWith('_') || fields.has(name)) return;
    const value = read();
    if (typeof value !== 'function') fields.set(name, value);
  };
  if (object instanceof Map) for (const [key, value] of object) add(String(key), () => value);
  else
    for (const name of [...Object.keys(object), ...inheritedNames(object)])
      add(name, () => readProperty(object, name));
  return fields;
}

function inheritedNames(object: object): string[] {
  const parent: object | null = Object.getPrototypeOf(object);
  if (parent === null || parent === Object.prototype) return [];
  const declared = Object.entries(Object.getOwnPropertyDescriptors(parent));
  return [
    ...inheritedNames(parent),
    ...declared.filter(([, { get, enumerable }]) => get || enumerable).map(([name]) => name),
  ];
}

/** An object as a plain record. Sets and dates have no fields, and are left for core to refuse. */
export function toRecord(object: object): object {
  return object instanceof Set || object instanceof Date
    ? object
    : Object.fromEntries(fieldsOf(object));
}
