import type { Dataset } from '../input/dataset.js';
import { type ColumnType, type Conventions, typeOf } from '../values/column-type.js';
import { Evidence } from '../values/evidence.js';
import { labelOf } from './names.js';

/** Without an end to read to, so many values decide a type. */
const ENOUGH_VALUES = 10_000;

/** How much of the input may be read ahead to learn about it. */
export type Reach = 'first-batch' | 'enough' | 'all';

/** Reads the values of some columns, and gives a function that tells each one's type. */
export async function inferTypes(
  dataset: Dataset,
  columns: readonly number[],
  conventions: Conventions,
  reach: Reach,
): Promise<(column: number) => ColumnType> {
  const evidence = new Map(columns.map((column) => [column, new Evidence()]));
  const isSettled = ({ count, numbers, dates }: Evidence) =>
    count >= ENOUGH_VALUES && !numbers.isOpen && !dates.isOpen;

  for await (const rows of evidence.size > 0 ? dataset.read() : []) {
    for (const [column, seen] of evidence) {
      // Only dates are followed to the end, where the other order of day and month may yet appear.
      if (isSettled(seen) && seen.kind !== 'date') continue;
      for (const row of rows) seen.add(row[column] ?? '');
    }
    const isDone = (seen: Evidence) =>
      isSettled(seen) && (reach !== 'all' || seen.dates.only.size === 0);
    if (reach === 'first-batch' || [...evidence.values()].every(isDone)) break;
  }
  return (column) => {
    const seen = evidence.get(column);
    return seen ? typeOf(seen, labelOf(dataset.names, column), conventions) : { kind: 'text' };
  };
}
