import type { Sheet } from './sheet.js';
import type { Key } from './sort-keys.js';
import { BATCH_ROWS, part, type Work } from './work.js';

type Compare = (first: number, second: number) => number;

/** Numbers, then text, then blanks. The blanks stay last in either direction. */
export function byKeys(keys: readonly Key[], descending: boolean): Compare {
  const direction = descending ? -1 : 1;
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

/** An order whose ties another breaks. */
export const thenBy =
  (order: Compare, tieBreaker: Compare): Compare =>
  (first, second) =>
    order(first, second) || tieBreaker(first, second);

/** An order that keeps each row in its group, between the heading and the subtotals. */
export function inGroups(sheet: Sheet, compare: Compare): Compare {
  if (!sheet.hasGroups) return compare;
  return (first, second) => {
    const isFixed = sheet.details(first)?.role ?? sheet.details(second)?.role;
    const isApart = sheet.headingsOf(first) !== sheet.headingsOf(second);
    return isFixed || isApart ? first - second : compare(first, second);
  };
}

/** A stable merge sort. Unlike the engine's own sort, it can be paused. */
export function* sortRows(rows: readonly number[], compare: Compare): Work<number[]> {
  if (rows.length <= BATCH_ROWS) return rows.toSorted(compare);
  const middle = rows.length >> 1;
  // Every level of merging takes about as long as any other.
  const halves = 1 - 1 / Math.log2(rows.length);
  const first = yield* part(sortRows(rows.slice(0, middle), compare), 0, halves / 2);
  const second = yield* part(sortRows(rows.slice(middle), compare), halves / 2, halves);
  return yield* part(mergeRows(first, second, compare), halves, 1);
}

/** Merges sorted rows. Where the later ones are few, they find their places in long strides. */
export function* mergeRows(
  earlier: readonly number[],
  later: readonly number[],
  compare: Compare,
): Work<number[]> {
  const stride = Math.max(1, Math.floor(earlier.length / later.length));
  const merged: number[] = [];
  let next = 0;
  for (let at = 0; at < later.length; at++) {
    if (at % BATCH_ROWS === 0) yield at / later.length;
    const row = later[at]!;
    const place = placeOf(row, earlier, next, stride, compare);
    while (next < place) merged.push(earlier[next++]!);
    merged.push(row);
  }
  while (next < earlier.length) merged.push(earlier[next++]!);
  return merged;
}

function placeOf(
  row: number,
  sorted: readonly number[],
  from: number,
  stride: number,
  compare: Compare,
): number {
  let low = from;
  while (low + stride <= sorted.length && compare(sorted[low + stride - 1]!, row) <= 0) {
    low += stride;
  }
  let high = Math.min(low + stride - 1, sorted.length);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compare(sorted[middle]!, row) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
