import { displayWidth, splitGraphemes } from '@tablewright/core';

export const TAB_STOP = 8;

/** The pieces of a line between some rising positions, which count terminal columns from 0. */
export function cutAt(line: string, places: readonly number[]): string[] {
  let ends = places;
  if (/[^ -~]/.test(line)) {
    const found: number[] = [];
    let position = 0;
    let index = 0;
    for (const grapheme of splitGraphemes(line)) {
      while (position >= (places[found.length] ?? Infinity)) found.push(index);
      if (found.length === places.length) break;
      position += grapheme === '\t' ? TAB_STOP - (position % TAB_STOP) : displayWidth(grapheme);
      index += grapheme.length;
    }
    ends = places.map((_, at) => found[at] ?? line.length);
  }
  return [...ends, line.length].map((end, at) => line.slice(ends[at - 1] ?? 0, end));
}
