import type { DrawLinePredicate, TableUserConfig } from './api.js';

/** For each column boundary, the edges among them, whether it has a vertical line. */
export function verticalLines({ drawVerticalLine }: TableUserConfig, count: number): boolean[] {
  const verticals: boolean[] = [];
  for (let at = 0; at <= count; at++)
    verticals.push(!drawVerticalLine || drawVerticalLine(at, count));
  return verticals;
}

export function horizontalLines(config: TableUserConfig): DrawLinePredicate {
  const { singleLine, drawHorizontalLine } = config;
  return (index, size) =>
    !(singleLine && index > 0 && index < size) &&
    (!drawHorizontalLine || drawHorizontalLine(index, size));
}
