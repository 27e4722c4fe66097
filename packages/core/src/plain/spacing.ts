import type { PlainDesign } from './design.js';
import type { MeasuredPlainTable } from './measure.js';

/** All that takes room on a line and is not text. */
export interface PlainSpacing {
  /** The padding and border before each text of a line, and then after the last. */
  readonly separators: readonly string[];
  /** The columns' widths with their padding and the vertical lines. The last has one on each side. */
  readonly outerWidths: readonly number[];
  readonly frameWidth: number;
}

export function spacingOf(
  { measurer, widths }: MeasuredPlainTable,
  design: PlainDesign,
): PlainSpacing {
  const { border, indent = '', padding = 1, trim, styleBorder } = design;
  const { left, divider, right } = border.body;
  const styled = (bar: string) => (styleBorder && bar.trim() ? styleBorder(bar) : bar);
  const separators: string[] = [];
  const outerWidths: number[] = [];
  let frameWidth = 0;
  let carried = `\n${indent}`;
  for (let at = 0; at < widths.length; at++) {
    const isLast = at === widths.length - 1;
    const bar = at === 0 ? left : divider;
    // An open edge has no padding.
    const before = at === 0 && !left ? 0 : padding;
    const after = isLast && !right ? 0 : padding;
    separators.push(carried + styled(bar) + ' '.repeat(before));
    carried = ' '.repeat(after);
    const barsWidth = measurer.builtInWidth(bar) + (isLast ? measurer.builtInWidth(right) : 0);
    outerWidths.push(barsWidth + before + widths[at]! + after);
    frameWidth += outerWidths[at]!;
  }
  separators.push((trim === 'padding' ? '' : carried) + styled(right));
  return { separators, outerWidths, frameWidth };
}
