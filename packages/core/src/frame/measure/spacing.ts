import type { Padding } from '../../input/attributes.js';
import type { ResolvedCell } from '../../model/cells.js';
import type { ColumnModel } from '../../model/model.js';
import type { BorderBars } from '../../plain/border.js';
import type { TextMeasurer } from '../../text/measurer.js';
import type { FrameDesign } from '../design.js';

export type Sides = readonly [before: number, after: number];

type CellPosition = Pick<ResolvedCell, 'column' | 'colSpan' | 'padding' | 'guides'>;

export const sidesOf = (padding: Padding): Sides =>
  typeof padding === 'number' ? [padding, padding] : padding;

/** All that takes room on a line and is not text: vertical lines, padding and tree guides. */
export interface Spacing {
  /** The vertical line on the left of each column, and then the right edge. */
  barsOf(bars: BorderBars): string[];
  readonly barWidths: readonly number[];
  /** For each column, the padding of cells that set none of their own. */
  readonly paddings: readonly Sides[];
  paddingOf(cell: CellPosition): Sides;
  /** How much more room a cell has for text than the widths of its columns add up to. */
  extraRoom(cell: CellPosition): number;
  /** The width of all that in a frame with just these columns, and in the whole frame. */
  overheadOf(columns: readonly number[]): number;
  readonly overhead: number;
}

export function measureSpacing(
  columns: readonly ColumnModel[],
  { border, dividerAt, padding = 1 }: FrameDesign,
  measurer: TextMeasurer,
): Spacing {
  const count = columns.length;
  const barsOf = ({ left, divider, right }: BorderBars) =>
    Array.from(
      { length: count + 1 },
      (_, at) => dividerAt?.(at) ?? (at === 0 ? left : at < count ? divider : right),
    );
  const barWidths = barsOf(border.body).map((bar) => measurer.builtInWidth(bar));

  const columnPadding = (column: number, isFirst: boolean, isLast: boolean) =>
    sidesOf(
      columns[column]!.padding ?? [
        isFirst && !border.body.left ? 0 : padding,
        isLast && !border.body.right ? 0 : padding,
      ],
    );
  const paddings = columns.map((_, at) => columnPadding(at, at === 0, at === count - 1));

  const paddingOf = ({ padding: own, column, colSpan }: CellPosition) =>
    sidesOf(own ?? [paddings[column]![0], paddings[column + colSpan - 1]![1]]);

  function extraRoom(cell: CellPosition): number {
    const { column, colSpan, guides } = cell;
    const [before, after] = paddingOf(cell);
    let room =
      -barWidths[column]! - before - after - (guides ? measurer.builtInWidth(guides[0]) : 0);
    for (let at = column; at < column + colSpan; at++)
      room += barWidths[at]! + paddings[at]![0] + paddings[at]![1];
    return room;
  }

  const overheadOf = (shown: readonly number[]) =>
    shown.reduce((sum, at, turn) => {
      const [before, after] = columnPadding(at, turn === 0, turn === shown.length - 1);
      return sum + barWidths[turn === 0 ? 0 : at]! + before + after;
    }, barWidths[count]!);

  const overhead = overheadOf([...columns.keys()]);
  return { barsOf, barWidths, paddings, paddingOf, extraRoom, overheadOf, overhead };
}
