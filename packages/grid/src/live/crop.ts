import { sum } from '@tablewright/core/internal';
import type { DatedBlock } from './blocks.js';

/** At most `room` lines: the rows that changed last, with a count of the lines in each gap. */
export function crop(blocks: readonly DatedBlock[], room: number): string[] {
  if (sum(blocks.map(({ lines }) => lines.length)) <= room) {
    return blocks.flatMap(({ lines }) => lines);
  }
  const order = byImportance(blocks);
  const isShown = blocks.map(() => false);
  // With nothing shown there is one gap. A block splits its gap, shortens it or closes it.
  let used = 1;
  for (const at of order) {
    const gapsBeside = Number(isShown[at - 1] === false) + Number(isShown[at + 1] === false);
    const needed = blocks[at]!.lines.length + gapsBeside - 1;
    if (used + needed > room) {
      if (at === order[0]) return blocks[at]!.lines.slice(0, room);
      continue;
    }
    used += needed;
    isShown[at] = true;
  }

  let hidden = 0;
  return blocks.flatMap(({ lines }, at) => {
    hidden = isShown[at] ? 0 : hidden + lines.length;
    if (isShown[at]) return lines;
    if (isShown[at + 1] === false) return [];
    return hidden === 1 ? lines : `… ${hidden} more lines`;
  });
}

/** The newest row, and then all by age. Of one age, a header or footer is first, then the rows from both ends. */
function byImportance(blocks: readonly DatedBlock[]): number[] {
  const ends = new Map<number, [first: number, last: number]>();
  blocks.forEach(({ changed, isRow }, at) => {
    if (isRow) ends.set(changed, [ends.get(changed)?.[0] ?? at, at]);
  });
  const distances = blocks.map(({ changed, isRow }, at) => {
    if (!isRow) return -1;
    const [first, last] = ends.get(changed)!;
    return Math.min(at - first, last - at);
  });
  const order = [...blocks.keys()].sort(
    (a, b) => blocks[b]!.changed - blocks[a]!.changed || distances[a]! - distances[b]!,
  );
  const newestRow = order.find((at) => blocks[at]!.isRow) ?? order[0]!;
  return [newestRow, ...order.filter((at) => at !== newestRow)];
}
