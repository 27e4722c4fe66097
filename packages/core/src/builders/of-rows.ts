import { checkSize } from '../check-limit.js';
import { TableError } from '../error.js';
import type { Accumulator, TotalledRows } from '../input/attributes.js';
import { dataOf, isRow } from '../input/brands.js';
import { memoryGuard, ROW_BYTES } from '../memory.js';
import { ROW } from '../plain/brands.js';
import { withoutNoise } from '../value.js';

/** Under this key, a row that one of our packages has made holds the row that the program gave. */
export const SOURCE: unique symbol = Symbol.for('tablewright.source');

/** A total that is a function of its rows. It holds them, and calls the function once, at the end. */
export function ofRows(compute: (rows: unknown[]) => unknown): Accumulator {
  const rows: unknown[] = [];
  const guard = memoryGuard();
  let hasAll = false;
  return {
    add(_, body, index = 0) {
      checkTold(body);
      const data = dataOf(body.rows[index]);
      rows.push((data as { [SOURCE]?: object } | null)?.[SOURCE] ?? data);
      try {
        checkSize(rows.length, body.values[index]!.length);
        guard(ROW_BYTES);
      } catch {
        throw new TableError(
          'LIMIT_EXCEEDED',
          'total() holds every row for its function, and there are too many. One such as total("sum") holds none.',
        );
      }
    },
    end() {
      hasAll = true;
    },
    result: () => (hasAll ? withoutNoise(compute(rows)) : null),
  };
}

/** The same total, of only the leaves or the roots of a tree. */
export function onlyOf(part: 'leaves' | 'roots', accumulator: Accumulator): Accumulator {
  const add = accumulator.add.bind(accumulator);
  accumulator.add = (value, body, index = 0) => {
    checkTold(body);
    const depth = depthOf(body.rows[index]);
    if (part === 'roots' ? depth === 0 : depthOf(body.rows[index + 1]) <= depth)
      add(value, body, index);
  };
  return accumulator;
}

const depthOf = (row: unknown) => (isRow(row) && (row[ROW] as { depth?: number }).depth) || 0;

function checkTold(body: TotalledRows | undefined): asserts body {
  if (!body) throw new Error('This total() needs a renderer built on a newer @tablewright/core.');
}
