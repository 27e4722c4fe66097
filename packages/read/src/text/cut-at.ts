import { displayWidth } from '@tablewright/core';

export const TAB_STOP = 8;

let graphemes: Intl.Segmenter | undefined;

/** The pieces of a line between some rising positions, which count terminal columns from 0. */
export function cutAt(line: string, places: readonly number[]): string[] {
  let ends = places;
  if (/[^ -~]/.test(line)) {
    graphemes ??= new Intl.Segmenter();
    const found: number[] = [];
    let position = 0;
    for (const { segment, index } of graphemes.segment(line)) {
      while (position >= (places[found.length] ?? Infinity)) found.push(index);
      if (found.length === places.length) break;
      position += segment === '\t' ? TAB_STOP - (position % TAB_STOP) : displayWidth(segment);
    }
    ends = places.map((_, at) => found[at] ?? line.length);
  }
  return [...ends, line.length].map((end, at) => line.slice(ends[at - 1] ?? 0, end));
}
