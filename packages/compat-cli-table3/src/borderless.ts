// cli-table3 lays out spans, and the blank ones that fill short rows, as if every border were drawn
// and one column wide. That breaks a frame, so it is corrected. Without a frame it may only change
// the white space, and then it is followed, so that snapshots stay the same.
import { stripAnsi } from '@tablewright/core';
import type { Cell } from './cells.js';
import type { Grid } from './grid.js';
import { linesAbove } from './lines.js';
import type { Options } from './options.js';
import { allowsRule, RULES } from './rules.js';
import type { Layout } from './sizes.js';

const isBlank = (text: string) => !text || !stripAnsi(text).trim();

/** Whether it would not show if each divider that a span covers counted as one column. */
export function hidesSpanWidths({ slots, cells }: Grid, rules: readonly number[]): boolean {
  const isRuleBlank = (row: number) => {
    const names = Object.values(RULES[row === 0 ? 'top' : row < slots.length ? 'mid' : 'bottom']);
    const owners = slots[row] ?? slots[row - 1]!;
    return (
      !rules[row] ||
      owners.every(({ format }) => names.every((name) => isBlank(format.chars[name])))
    );
  };
  const isUnseen = ({ text, format }: Cell) => isBlank(text) && isBlank(format.chars.middle);

  const spansColumns = ({ colSpan }: Cell) => colSpan > 1;
  return (
    cells.some(spansColumns) &&
    slots.every((row, at) => {
      const span = row.find(spansColumns);
      return (
        !span ||
        (isBlank(row.at(-1)!.format.chars.right) &&
          row.every((cell) => cell.column <= span.column || isUnseen(cell)) &&
          isRuleBlank(at) &&
          isRuleBlank(at + 1))
      );
    })
  );
}

/**
 * The rules, and also a line wherever a span joins two rows: cli-table3 draws one there even if it has
 * no characters for it. Gives nothing if that adds none, or if the line would be a gap in a border.
 */
export function withLinesInSpans({ slots, cells }: Grid, rules: number[], options: Options) {
  const isAdded = (row: number) =>
    !rules[row] && allowsRule(row, options) && slots[row]?.some((cell) => cell.row < row);
  if (!rules.some((_, row) => isAdded(row))) return undefined;
  const borders = new Set(cells.map(({ format }) => format.chars));
  if (![...borders].every((chars) => Object.values(chars).every(isBlank))) return undefined;
  return rules.map((rule, row) => (isAdded(row) ? 1 : rule));
}

/** Whether text would be out of its column: on such a line, only the spans that cross it take room. */
export function displacesText(layout: Layout, drawnRules: number[], options: Options): boolean {
  const { grid, heights } = layout;
  return grid.cells.some((cell) => {
    if (cell.rowSpan === 1 || isBlank(cell.text)) return false;
    let line = -linesAbove(cell, layout, options);
    for (let row = cell.row + 1; row < cell.row + cell.rowSpan; row++) {
      line += heights[row - 1]!;
      if (!layout.rules[row]) continue;
      const text = (cell.lines ?? [cell.text])[line++] ?? '';
      if (drawnRules[row] || isBlank(text)) continue;
      if (grid.slots[row]!.some((other) => other.column < cell.column && other.row === row))
        return true;
    }
    return false;
  });
}
