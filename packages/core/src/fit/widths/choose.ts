import { largest, sum } from '../arithmetic.js';
import type { ColumnWidths } from './column-widths.js';
import { wrappingCosts } from './wrapping-cost.js';

/** Past this width a column reads well enough that room is simply shared evenly. */
const JUDGED_WIDTH = 160;

/**
 * The best widths within the room. Columns grow from their narrowest in an order that does not
 * depend on the room, and stop where it runs out; so more room never makes one narrower.
 */
export function chooseWidths(sizing: ColumnWidths): readonly number[] {
  if (sizing.fits(sizing.unwrapped)) return sizing.unwrapped;
  const { frame, bounds, minimums, room } = sizing;
  const unwrappedCells = sizing.widen(minimums.shortValues, frame.natural.columns);
  const unwrappedSpans = frame.natural.widths(unwrappedCells, bounds.max);
  const widest = sizing.widen(unwrappedSpans, sizing.unwrapped);
  const stages = [...Object.values(minimums), unwrappedCells, unwrappedSpans, widest];

  // The narrowest widths are used even if they do not fit.
  let reached = minimums.graphemes;
  if (!sizing.fits(reached)) return reached;
  for (const next of stages) {
    if (!sizing.fits(next))
      return growEvenly(
        next === unwrappedCells ? growByBenefit(sizing, reached, next) : reached,
        next,
        room,
      );
    reached = next;
  }
  return reached;
}

/** Gives room to the columns where each unit of it saves the most wrapping. */
function growByBenefit(
  sizing: ColumnWidths,
  from: readonly number[],
  to: readonly number[],
): number[] {
  const steps = from.flatMap((min, column) => {
    const max = Math.min(to[column]!, JUDGED_WIDTH);
    if (min >= max) return [];
    return bestSteps(wrappingCosts(sizing.sample(column), min, max, sizing.measurer), column);
  });

  const grown = from.slice();
  let spare = sizing.room - sum(from);
  for (const { column, size } of steps.sort((a, b) => b.benefit - a.benefit)) {
    grown[column]! += Math.min(size, spare);
    spare -= Math.min(size, spare);
  }
  return grown;
}

/** A line is saved only when a whole word moves up, so each step goes as far as pays best. */
function bestSteps(costs: Float64Array, column: number) {
  const steps = [];
  for (let at = 0; ; ) {
    let best = { column, size: 0, benefit: 0 };
    for (let size = 1; at + size < costs.length; size++) {
      const benefit = (costs[at]! - costs[at + size]!) / size;
      if (benefit > best.benefit) best = { column, size, benefit };
    }
    if (best.size === 0) return steps;
    steps.push(best);
    at += best.size;
  }
}

/** Widens the narrowest columns first, from `min` toward `max`, until the room is used. */
export function growEvenly(min: readonly number[], max: readonly number[], room: number): number[] {
  const grownTo = (target: number) =>
    min.map((low, at) => Math.max(low, Math.min(max[at]!, target)));
  const fitting = largest(room, (target) => sum(grownTo(target)) <= room);
  const widths = grownTo(fitting);
  let spare = room - sum(widths);
  return widths.map((width, at) =>
    width === fitting && width < max[at]! && spare-- > 0 ? width + 1 : width,
  );
}
