import { formatValue, TableError } from '@tablewright/core';
import type { SortKey } from '../options.js';
import { looksLikeNumber } from './clean.js';
import type { Sheet } from './sheet.js';

export interface Sort {
  readonly column: number;
  readonly descending: boolean;
}

type Key = number | bigint | string | undefined;
type Compare = (first: number, second: number) => number;

/** The order of a sheet's rows under a sort. The last one is kept, and new rows are merged in. */
export class Order {
  #sort: Sort | undefined;
  #toKey: unknown;
  #keys: Key[] = [];
  #rows: number[] = [];

  constructor(private readonly sheet: Sheet) {}

  /** The row that stands at a position. The footer stays at the end. */
  rowAt(position: number, sort: Sort | undefined): number {
    if (!sort || position >= this.sheet.bodyCount) return position;
    if (sort !== this.#sort || this.#rows.length < this.sheet.bodyCount) this.#catchUp(sort);
    return this.#rows[position]!;
  }

  #catchUp(sort: Sort): void {
    if (sort.column !== this.#sort?.column) this.#keys = [];
    if (sort !== this.#sort) this.#rows = [];
    this.#sort = sort;
    const { sheet } = this;
    const keys = this.#keys;
    while (keys.length < sheet.bodyCount) {
      keys.push(keyOf(sheet, keys.length, sort.column));
      // A caller that learns more from later rows may have put another function in the list.
      const toKey = sheet.settings.sortKeys[sort.column];
      if (toKey !== this.#toKey) [keys.length, this.#rows, this.#toKey] = [0, [], toKey];
    }
    const known = this.#rows.length;
    const compare = comparing(keys, sort.descending ? -1 : 1);
    const fresh = Array.from({ length: keys.length - known }, (_, at) => known + at);
    this.#rows = merge(this.#rows, fresh.sort(compare), compare);
  }
}

function keyOf(sheet: Sheet, row: number, column: number): Key {
  const toKey = sheet.settings.sortKeys[column] ?? defaultKey;
  try {
    const key = toKey(sheet.plainText(row, column), sheet.value(row, column));
    if (typeof key === 'string') return fold(key) || undefined;
    const number = key instanceof Date ? key.getTime() : key;
    return number === null || Number.isNaN(number) ? undefined : number;
  } catch (cause) {
    const message = `Row ${row + 1}, column "${sheet.label(column)}": "sortKeys" threw ${formatValue(cause)}`;
    throw new TableError('CALLBACK_FAILED', message, { cause });
  }
}

function defaultKey(text: string, value: unknown): SortKey {
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof Date) return value;
  if (value == null) return undefined;
  if (!looksLikeNumber(text)) return text;
  return /^-?\d{16,}$/.test(text) ? BigInt(text) : Number(text);
}

/**
 * Text that `<` puts in natural order: without case or accents, and with each run of digits led by
 * its length. Folding once is several times faster than asking a collator in every comparison.
 */
function fold(text: string): string {
  const bare = /[^ -~]/.test(text) ? text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '') : text;
  return bare
    .toLowerCase()
    .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

/** Numbers, then text, then blanks. The blanks stay last in either direction. */
function comparing(keys: readonly Key[], direction: 1 | -1): Compare {
  return (first, second) => {
    const a = keys[first];
    const b = keys[second];
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    const isText = typeof a === 'string';
    if (isText !== (typeof b === 'string')) return isText ? direction : -direction;
    return a < b ? -direction : a > b ? direction : 0;
  };
}

/** Merges sorted rows. Each fresh one finds its place by halving, as they are usually few. */
function merge(known: readonly number[], fresh: readonly number[], compare: Compare): number[] {
  const merged: number[] = [];
  let next = 0;
  for (const row of fresh) {
    let [low, high] = [next, known.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(known[middle]!, row) <= 0) low = middle + 1;
      else high = middle;
    }
    while (next < low) merged.push(known[next++]!);
    merged.push(row);
  }
  while (next < known.length) merged.push(known[next++]!);
  return merged;
}
