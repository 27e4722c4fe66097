import type { ReadTable } from '@tablewright/conformance';
import { displayWidth, splitGraphemes } from '@tablewright/core';

const unescapeText = (text: string) => text.replace(/\\(.)/g, (_, sign) => sign.trim());
/** A line's characters by column. A wide one takes two. */
const toColumns = (line: string) =>
  splitGraphemes(line).flatMap((sign) => (displayWidth(sign) > 1 ? [sign, ''] : [sign]));

/** Finds each cell by its top left corner, and follows its borders from there. */
function findCells(lines: readonly string[][]) {
  const beginsRule = (y: number, x: number) => /^\+[-=]/.test(lines[y]!.slice(x, x + 2).join(''));
  return lines.flatMap((line, top) =>
    line.flatMap((_, left) => {
      if (!beginsRule(top, left) || lines[top + 1]?.[left] !== '|') return [];
      const right = line.findIndex(
        (sign, x) => x > left && sign === '+' && lines[top + 1]![x] === '|',
      );
      const bottom = lines.findIndex((_, y) => y > top && beginsRule(y, left));
      return [{ top, left, right, bottom }];
    }),
  );
}

/** Parses a grid table back, so that `tablewright check` can judge its cells. */
export function read(output: string): ReadTable {
  const blocks = output.trimEnd().split('\n\n');
  const at = blocks.findIndex((block) => block.startsWith('+'));
  const lines = blocks[at]?.split('\n').map(toColumns) ?? [];
  const cells = findCells(lines);
  const tops = [...new Set(cells.map(({ top }) => top))];
  const lefts = [...new Set(cells.map(({ left }) => left))];
  const rows = tops.map((y) =>
    cells
      .filter(({ top }) => top === y)
      .map(({ top, left, right, bottom }) => {
        const inside = lines
          .slice(top + 1, bottom)
          .map((line) => line.slice(left + 1, right).join(''));
        return {
          text: unescapeText(
            inside
              .map((line) => line.trim())
              .join('\n')
              .trim(),
          ),
          colSpan: lefts.filter((x) => x >= left && x < right).length,
          rowSpan: tops.filter((each) => each >= top && each < bottom).length,
        };
      }),
  );
  const textOf = (some: string[]) => unescapeText(some.join('\n\n'));
  return {
    title: textOf(blocks.slice(0, Math.max(at, 0))),
    rows,
    caption: textOf(blocks.slice(at + 1)),
  };
}
