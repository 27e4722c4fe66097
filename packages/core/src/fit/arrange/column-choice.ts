import type { TableModel } from '../../model/model.js';
import { largest, sum } from '../arithmetic.js';
import type { ColumnWidths } from '../widths/column-widths.js';

/** When there are several blocks anyway, a column of sentences gets at least this. */
const BLOCK_PROSE_WIDTH = 18;

/** Decides which columns stand together when they cannot all stand side by side. */
export function chooseColumns(sizing: ColumnWidths, keyColumns: number) {
  const { frame, minimums, maxWidth } = sizing;
  const { columns } = frame.table;
  /** The width left over by a frame of just these columns. */
  const spare = (chosen: readonly number[], needed: readonly number[]) =>
    maxWidth - frame.overheadOf(chosen) - sum(chosen.map((at) => needed[at]!));

  // In a block, a column may be left to hold a spanning cell's wide characters by itself.
  const spanned = spanMinimums(frame.table);
  const narrowest = minimums.graphemes.map((width, at) => Math.max(width, spanned[at] ?? 0));
  const all = [...columns.keys()];
  // The columns that name a row are repeated only as far as they leave room for another.
  const keys = all.slice(0, Math.min(keyColumns, all.length - 1));
  const isCrowdedOut = (at: number) => spare([...keys, at], narrowest) < 0;
  while (keys.length > 0 && all.slice(keys.length).some(isCrowdedOut)) keys.pop();
  const others = all.slice(keys.length);

  /** Fills blocks from the left, leaving `margin` unused in each. */
  function pack(needed: readonly number[], margin: number): number[][] {
    const packed: number[][] = [];
    for (const at of others) {
      const block = packed.at(-1);
      if (block && spare([...block, at], needed) >= margin) block.push(at);
      else packed.push([...keys, at]);
    }
    return packed;
  }

  /** The columns of each block. Blocks are as few as can be, and then as even as can be. */
  function blocks(): number[][] {
    if (others.some(isCrowdedOut)) return [all];
    // The keys stand in every block, and are easier to match up if they wrap in none.
    const keyWidth = Math.floor(maxWidth / 2 / keys.length);
    const needed = sizing.widen(
      sizing.widen(narrowest, minimums.shortValues),
      frame.bodyWidths.map((width, at) =>
        at < keys.length
          ? Math.min(frame.natural.columns[at]!, keyWidth)
          : Math.min(width, BLOCK_PROSE_WIDTH),
      ),
    );
    const count = pack(needed, 0).length;
    return pack(
      needed,
      largest(maxWidth, (margin) => pack(needed, margin).length === count),
    );
  }

  /** The columns left when those of lowest priority, and then the rightmost, have been hidden. */
  function shown(): number[] {
    const needed = sizing.widen(narrowest, minimums.words);
    const priority = (at: number) => columns[at]!.priority ?? 0;
    const ranked = [...keys, ...[...others].sort((a, b) => priority(b) - priority(a))];
    const fitting = largest(all.length, (count) => spare(ranked.slice(0, count), needed) >= 0);
    return ranked.slice(0, Math.max(fitting, keys.length + 1)).sort((a, b) => a - b);
  }

  return { keys, blocks, shown };
}

/** For each column under a span, the width for a wide character and for more than usual padding. */
function spanMinimums({ header, body, footer }: TableModel): number[] {
  const minimums: number[] = [];
  for (const { details } of [header, body, footer]) {
    for (const row of details.values()) {
      row.cells.forEach((cell, at) => {
        if (!cell || cell.colSpan === 1) return;
        const padding = cell.padding ?? row.padding ?? 1;
        minimums[at] = Math.max(
          minimums[at] ?? 2,
          typeof padding === 'number' ? 2 * padding : sum(padding),
        );
      });
    }
  }
  return minimums;
}
