import { stripAnsi } from '@tablewright/core';

/** Lines that are shown or left out together: a row, or all that is above or below the rows. */
export interface Block {
  readonly lines: readonly string[];
  readonly isRow: boolean;
}

export interface DatedBlock extends Block {
  /** The number of the drawing in which it last changed. */
  readonly changed: number;
}

/** Whether a line seems to hold nothing but a border. */
export const isRule = (line: string): boolean => /^[ \u2500-\u257f|+=-]*$/.test(stripAnsi(line));

/** Without padding and rules, which change in every row when one cell grows. */
const contentOf = ({ lines }: Block) =>
  lines
    .filter((line) => !isRule(line))
    .join('')
    .replaceAll(' ', '');

/** Dates a table's blocks by comparing them with its last ones. A header or footer is as new as the newest row. */
export function dateBlocks(
  blocks: readonly Block[],
  before: readonly DatedBlock[],
  now: number,
): DatedBlock[] {
  const lastChange = blocks.length === before.length ? byPlace(before) : byContent(before);
  const dates = blocks.map((block, at) => lastChange(block, at) ?? now);
  const newest = dates.reduce((most, date) => Math.max(most, date), 0);
  return blocks.map(({ lines, isRow }, at) => ({
    lines,
    isRow,
    changed: isRow ? dates[at]! : newest,
  }));
}

type LastChange = (block: Block, at: number) => number | undefined;

function byPlace(before: readonly DatedBlock[]): LastChange {
  return (block, at) => {
    const old = before[at]!;
    const isSame = `${old.lines}` === `${block.lines}` || contentOf(old) === contentOf(block);
    return isSame ? old.changed : undefined;
  };
}

/** Rows have come or gone, so the others may have moved. */
function byContent(before: readonly DatedBlock[]): LastChange {
  const dates = new Map(before.map((block) => [contentOf(block), block.changed]));
  return (block) => dates.get(contentOf(block));
}
