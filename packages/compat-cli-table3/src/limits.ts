import { TableError } from '@tablewright/core';
import { limits, withinLimitsOrSay } from '@tablewright/core/internal';

const ADVICE = 'Check the spans and sizes, or draw the rows as several tables.';

/** Every place in the grid counts, also one that a span covers or that a short row leaves empty. */
export function checkCellCount(lines: number, columns: number): void {
  if (lines * columns <= limits.cells) return;
  const size = `at least ${lines} lines of ${columns} columns; the limit is ${limits.cells} cells`;
  throw new TableError('LIMIT_EXCEEDED', `cli-table3: the table has ${size}. ${ADVICE}`);
}

export const withinLimits = <Result>(draw: () => Result): Result =>
  withinLimitsOrSay(
    `cli-table3: the table is too large for the memory that is left. ${ADVICE}`,
    draw,
  );
