import type { TextMeasurer } from '../text/measurer.js';
import type { BorderRule } from './border.js';

/** A run of a rule's fill. Spaces make up the rest if the fill is wide. */
export function fillTo(width: number, fill: string, measurer: TextMeasurer): string {
  const room = Math.max(0, width);
  const step = measurer.builtInWidth(fill) || 1;
  return fill.repeat(room / step) + ' '.repeat(room % step);
}

/** A rule across columns that no cell spans. `widths` run from one vertical line to the next. */
export function plainRule(
  { left, fill, junction, right }: BorderRule,
  widths: readonly number[],
  measurer: TextMeasurer,
): string {
  const pieces = widths.map((width, at) => {
    const start = at === 0 ? left : junction;
    const end = at === widths.length - 1 ? right : '';
    const taken = measurer.builtInWidth(start) + measurer.builtInWidth(end);
    return start + fillTo(width - taken, fill, measurer) + end;
  });
  return pieces.join('');
}
