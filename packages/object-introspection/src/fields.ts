import { type FieldReader, readProperty } from '@tablewright/core';
import { isInstance } from '@tablewright/core/internal';

type Declared = readonly [name: string, descriptor: PropertyDescriptor];

/** The getters and enumerable fields that an object inherits, base class first. */
function inherited(object: object): Declared[] {
  const parent: object | null = Object.getPrototypeOf(object);
  if (parent === null || parent === Object.prototype) return [];
  const declared = Object.entries(Object.getOwnPropertyDescriptors(parent));
  return [...inherited(parent), ...declared.filter(([, { get, enumerable }]) => get || enumerable)];
}

function namesOf(object: object): string[] {
  if (isInstance(object, Map)) return [...object.keys()].map(String);
  // A set's only getter is its size, which says nothing of what it holds.
  if (isInstance(object, Set)) return [];
  const own = Object.keys(object).filter(
    (name) => typeof Object.getOwnPropertyDescriptor(object, name)!.value !== 'function',
  );
  const more = inherited(object).filter(([, { value }]) => typeof value !== 'function');
  return more.length === 0 ? own : [...new Set([...own, ...more.map(([name]) => name)])];
}

/**
 * Reads what an object shows to the outside, in declaration order: its own fields, and then the
 * getters and fields that it inherits. For a `Map`, its entries. Methods and names that begin with
 * `_` are left out.
 */
export const fields: FieldReader = {
  keysOf: (object) => namesOf(object).filter((name) => !name.startsWith('_')),
  read(object, key) {
    if (isInstance(object, Map)) {
      return object.has(key)
        ? object.get(key)
        : [...object].find(([name]) => String(name) === key)?.[1];
    }
    const value = readProperty(object, key);
    return typeof value === 'function' && !Object.hasOwn(object, key) ? undefined : value;
  },
};
