import { formatValue, readProperty, TableError } from '@tablewright/core';
import { isInstance, isTypedArray } from '@tablewright/core/internal';
import { embed, type Quote } from './string.js';

const MAX_DEPTH = 500;
/** Objects that share their parts can spell out far more than they hold. */
const MAX_ITEMS = 1_000_000;

/** Any value as JSON. What JSON has no type for, such as `NaN` or an error, becomes its text. */
export function stringify(value: unknown, quote: Quote): string {
  switch (typeof value) {
    case 'string':
      return quote(value);
    case 'number':
      return Number.isFinite(value) ? `${value}` : `"${value}"`;
    case 'bigint':
    case 'boolean':
      return `${value}`;
    case 'undefined':
      return 'null';
    case 'object':
      return value === null ? 'null' : new ObjectWriter(quote).write(value);
    default:
      return quote(formatValue(value));
  }
}

/** Writes one object with all that it holds. */
class ObjectWriter {
  readonly #parents: unknown[] = [];
  #items = 0;

  constructor(private readonly quote: Quote) {}

  write(value: unknown): string {
    if (++this.#items > MAX_ITEMS || this.#parents.length > MAX_DEPTH) {
      const message = `json: a value has over ${MAX_ITEMS} items, or is nested over ${MAX_DEPTH} deep. Spread it over more rows.`;
      throw new TableError('LIMIT_EXCEEDED', message);
    }
    if (typeof value !== 'object' || value === null) return stringify(value, this.quote);
    if (this.#parents.includes(value)) return '"[Circular]"';
    this.#parents.push(value);
    try {
      return this.#object(value);
    } catch (error) {
      if (error instanceof TableError) throw error;
      return this.quote(formatValue(value));
    } finally {
      this.#parents.pop();
    }
  }

  #object(value: object & { rawJSON?: unknown; toJSON?: unknown }): string {
    if (isInstance(value, Date)) return this.quote(formatValue(value));
    if (typeof value.toJSON === 'function') return this.write(value.toJSON());
    if (isRawJson(value)) return embed(value.rawJSON);
    if (
      isInstance(value, Map<string, unknown>) &&
      [...value.keys()].every((key) => typeof key === 'string')
    )
      return this.#fields([...value]);
    if (
      Array.isArray(value) ||
      isInstance(value, Set) ||
      isInstance(value, Map) ||
      isTypedArray(value)
    )
      return `[${Array.from(value as Iterable<unknown>, (item) => this.write(item)).join(',')}]`;
    // Errors, URLs, decimals and the like know their own text.
    if (typeof value.toString === 'function' && !String(value).startsWith('[object '))
      return this.quote(String(value));
    return this.#fields(Object.keys(value).map((key) => [key, readProperty(value, key)]));
  }

  #fields(entries: readonly (readonly [string, unknown])[]): string {
    return `{${entries.map(([key, item]) => `${this.quote(key)}:${this.write(item)}`).join(',')}}`;
  }
}

/** A result of `JSON.rawJSON`, or its like. Parsed data with such a field is neither frozen nor printable. */
const isRawJson = (value: { rawJSON?: unknown }): value is { rawJSON: string } =>
  typeof value.rawJSON === 'string' &&
  (typeof value.toString === 'function'
    ? String(value) === value.rawJSON
    : Object.isFrozen(value) && Object.keys(value).length === 1);
