import { runCallback } from '../callback.js';
import { isTotal } from '../input/brands.js';
import { notARow } from '../plain/read-rows.js';
import { type FieldReader, hasFields, isSingleValue, keysOf, readPath } from '../plain/records.js';
import { isInstance, withoutNoise } from '../value.js';
import type { ColumnPlan } from './columns.js';

/** Among records, the column for rows that are one value. `console.table` calls it the same. */
const VALUES = 'Values';

/** Whether a row is shown by its text: a single value, an error, or a URL or the like. */
const isValue = (row: unknown, fields: FieldReader) =>
  !Array.isArray(row) &&
  (isSingleValue(row) ||
    (row!.toString !== Object.prototype.toString &&
      (isInstance(row, Error) || !hasFields(row, fields))));

/** The keys of the records, and one more if there are values among them. */
export function keysIn(rows: readonly unknown[], fields: FieldReader): Set<string> {
  const keys = keysOf(rows, fields);
  if (keys.size > 0 && rows.some((row) => row != null && isValue(row, fields))) keys.add(VALUES);
  return keys;
}

/**
 * The values of a row, column by column. `index` counts the rows of data. It is -1 for a header,
 * footer, heading or subtotal, whose arrays stand as they are and which have nothing to compute.
 * `place` names the row, or one of its cells, in an error.
 */
export function valuesOf(
  row: unknown,
  plan: ColumnPlan,
  index: number,
  place: (column?: number) => string,
): readonly unknown[] {
  const { specs, fields } = plan;
  const isData = index >= 0;
  const isAmongRecords = () => specs.some(({ key, value }) => typeof key === 'string' && !value);
  const isOneValue = plan.selects ? isSingleValue(row) : isValue(row, fields);
  let values: unknown[];
  if (isOneValue ? !isAmongRecords() : Array.isArray(row) && !(isData && plan.picksFromArrays)) {
    const given = isOneValue ? (row == null && plan.selects ? [] : [row]) : (row as unknown[]);
    // Among records, an array is a row written out in full.
    if (!isData || !plan.computes || isAmongRecords()) return given;
    let next = 0;
    values = specs
      .map(({ value }) => (value ? undefined : given[next++]))
      .concat(given.slice(next));
  } else {
    // A chosen key may be a getter, as an error's message is, or an array's index.
    const isShown = isOneValue
      ? row == null || specs.some(({ key }) => key === VALUES)
      : hasFields(row, fields) || (plan.selects && !isInstance(row, Map));
    if (!isShown) throw notARow(place(), row);
    values = specs.map(({ key, isAdded }) => {
      if (isOneValue && key === VALUES) return row;
      if (key === undefined || Object(row) !== row) return undefined;
      // A key that was found in the records is never a path.
      return plan.selects || isAdded ? readPath(fields, row!, key) : fields.read(row!, key);
    });
  }

  if (plan.computes && isData && !values.some(isTotal)) {
    specs.forEach(({ value }, at) => {
      if (!value) return;
      values[at] = runCallback(
        () => withoutNoise(value(row, index)),
        () => place(at),
      );
    });
  }
  return values;
}
