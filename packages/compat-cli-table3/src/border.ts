import { type BorderPlace, displayWidth, pad } from '@tablewright/core';
import type { Cell } from './cells.js';
import type { Format } from './format.js';
import type { Grid } from './grid.js';
import type { Options } from './options.js';
import { allowsRule, RULES, type RuleKind } from './rules.js';
import type { Layout } from './sizes.js';
import { inBorderColor } from './style.js';
import { cutLine } from './text/cut.js';

const TEES = {
  teeDown: 'top-mid',
  teeUp: 'bottom-mid',
  teeRight: 'left-mid',
  teeLeft: 'right-mid',
} as const;

/** The width of the border on the left of each column. Where no cell begins, it counts as 1. */
export function dividerWidths({ cells, columnCount }: Grid, { chars }: Format): number[] {
  const widths = new Array<number>(columnCount).fill(1);
  const width = displayWidth(chars.middle);
  if (width !== 1) for (const { column } of cells) widths[column] = width;
  return widths;
}

function hasEdge({ column, colSpan, format }: Cell, kind: RuleKind, columnCount: number): boolean {
  const { chars } = format;
  const { fill, left, junction, right } = RULES[kind];
  const isLast = column + colSpan === columnCount;
  return Boolean(chars[fill] || chars[column ? junction : left] || (isLast && chars[right]));
}

/** For the top of each row and for the bottom of the table: 1 if a line is drawn there, or else 0. */
export function ruledRows({ slots, columnCount }: Grid, options: Options): number[] {
  const rules = slots.map((cells, row) => {
    if (!allowsRule(row, options)) return false;
    const kind = row === 0 ? 'top' : 'mid';
    return (
      cells.some((cell) => cell.row === row && hasEdge(cell, kind, columnCount)) ||
      cells.every((cell) => cell.row < row)
    );
  });
  rules.push(slots.at(-1)!.some((cell) => hasEdge(cell, 'bottom', columnCount)));
  return rules.map(Number);
}

function repeatTo(fill: string, width: number): string {
  const line = fill.repeat(width);
  return displayWidth(fill) > 1 ? pad(cutLine(line, width, ''), width) : line;
}

/** Tees are borrowed from the outer edges, which may be blank or narrower than the divider. */
function fittingTee(tee: string, junction: string, width: number): string {
  return displayWidth(tee) !== width && displayWidth(junction) === width ? junction : tee;
}

/**
 * Gives each piece of the border the characters and colour of the cell that owns it: the one below
 * and to its right, or at the table's edge, the one that it touches. The characters are used as they
 * are, whatever their width. A cell's top or bottom is coloured as a whole, once its last piece comes.
 */
export function borderDrawer(layout: Layout, rowOfLine: readonly number[]) {
  const { grid, widths, dividers, isBorderless } = layout;
  const { slots, columnCount } = grid;
  let edge = '';
  return (_: string, { piece, column, above, below }: BorderPlace): string => {
    const cell = slots[rowOfLine[(below ?? above)!.index]!]![Math.min(column, columnCount - 1)]!;
    const { chars } = cell.format;
    const names = RULES[above ? (below ? 'mid' : 'bottom') : 'top'];
    const side = column === 0 ? 'left' : column === columnCount ? 'right' : 'middle';

    if (piece === 'bar') edge += chars[side];
    else if (piece === 'fill') edge += repeatTo(chars[names.fill], widths[column]!);
    else if (piece === 'unjoined') edge += repeatTo(chars[names.fill], dividers[column]!);
    else if (piece === 'left' || piece === 'junction' || piece === 'right')
      edge += chars[names[piece]];
    else if (isBorderless) edge += chars[TEES[piece]];
    else edge += fittingTee(chars[TEES[piece]], chars[names.junction], dividers[column]!);

    const end = cell.column + cell.colSpan;
    const endsCell = piece === 'fill' && column + 1 === end && end < columnCount;
    if (!(endsCell || piece === 'right' || piece === 'bar' || piece === 'teeLeft')) return '';
    const whole = inBorderColor(cell.format, edge);
    edge = '';
    return whole;
  };
}
