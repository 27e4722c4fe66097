import { join, linesUp, type Span, type Word, type Words } from './words.js';

/** The stretch that a column's values take. */
export interface Column extends Span {
  readonly name?: Span;
  /** Some of its values are several words. */
  readonly hasSpaces?: boolean;
}

export type Cells = readonly (Word | undefined)[];

/** Whether a word is more of the cell before it, rather than the start of another. */
function continues(cell: Word, word: Word, column: Column, next: Column, shift: number): boolean {
  if (word.end <= column.end) return true;
  if (word.start > cell.end + 1) return false;
  if (word.end < next.start) return true;
  const isNext = word.start >= next.start + shift || linesUp(word, next);
  return Boolean(column.hasSpaces) && !isNext;
}

/** The cell of each column, by where the words stand. A value that is too wide may push the rest along. */
export function cellsByPlace(words: Words, columns: readonly Column[]): Cells {
  const cells: (Word | undefined)[] = columns.map(() => undefined);
  const last = columns.length - 1;
  let at = 0;
  let shift = 0;
  for (const word of words) {
    const cell = cells[at];
    if (cell && (at === last || continues(cell, word, columns[at]!, columns[at + 1]!, shift))) {
      cells[at] = join(cell, word);
      continue;
    }
    if (cell) {
      const isPushing = shift > 0 || cell.end >= columns[at + 1]!.start;
      const { start, end } = columns[at++]!;
      shift = isPushing ? Math.max(0, cell.end - end, Math.min(shift, cell.start - start)) : 0;
    }
    const isBeyond = () =>
      word.start - shift >= columns[at]!.end && word.end - shift > columns[at + 1]!.start;
    while (at < last && isBeyond()) at++;
    cells[at] = word;
  }
  return cells;
}

/**
 * A word for each name and the rest for the last, if the words keep to the names or are only
 * pushed to the right of them, as `ps` does after a wide value.
 */
export function cellsByWord(words: Words, names: readonly Span[]): Cells | undefined {
  const last = names.length - 1;
  const keepsTo = (name: Span, at: number) => {
    const word = words[at]!;
    const isPushed = word.start > name.start || word.end > name.end;
    const before = words[at - 1] ?? { start: 0, end: 0 };
    const nameBefore = names[at - 1] ?? before;
    const isShiftedAlike = [word.start - name.start, word.end - name.end].some(
      (shift) => shift === before.end - nameBefore.end || shift === before.start - nameBefore.start,
    );
    const isNear = word.start < name.end || word.start === before.end + 1 || isShiftedAlike;
    return linesUp(word, name) || (isPushed && (isNear || at === last));
  };
  if (words.length < names.length || !names.every(keepsTo)) return undefined;
  return [...words.slice(0, last), join(words[last]!, words.at(-1)!)];
}
