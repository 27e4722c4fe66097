import { TableError } from '@tablewright/core';
import { limits, memoryGuard, withinStringLimit } from '@tablewright/core/internal';

const ADVICE = 'Check the spans and sizes, or draw the rows as several tables.';

/** Every place in the grid counts, also one that a span covers or that a short row leaves empty. */
export function checkCellCount(lines: number, columns: number): void {
  if (lines * columns <= limits.cells) return;
  const size = `at least ${lines} lines of ${columns} columns; the limit is ${limits.cells} cells`;
  throw new TableError('LIMIT_EXCEEDED', `cli-table3: the table has ${size}. ${ADVICE}`);
}

/** Gives a function to call before so many bytes are taken. It throws if the heap lacks them. */
export function memoryReserver(): (bytes: number) => void {
  const guard = memoryGuard();
  return (bytes) => guard(bytes, bytes);
}

/** Core advises a stream for a table that is too large, but this package has none. */
export function withinLimits<Result>(draw: () => Result): Result {
  try {
    return withinStringLimit(draw);
  } catch (cause) {
    if (!(cause instanceof TableError && cause.message.includes('stream()'))) throw cause;
    const message = `cli-table3: the table is too large for the memory that is left. ${ADVICE}`;
    throw new TableError(cause.code, message, { cause });
  }
}
