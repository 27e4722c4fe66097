import { runCallback } from '../callback.js';
import { isTotal } from '../input/brands.js';
import { notARow } from '../plain/read-rows.js';
import { hasFields, isSingleValue, readPath } from '../plain/records.js';
import { isInstance } from '../value.js';
import type { ColumnPlan } from './columns.js';

/**
 * The values of a row, column by column. `isData` is false for a header, footer, heading or subtotal,
 * whose arrays stand as they are and which have nothing to compute. `place` names the row in an error.
 */
export function valuesOf(
  row: unknown,
  plan: ColumnPlan,
  isData: boolean,
  place: () => string,
): readonly unknown[] {
  const { specs, fields } = plan;
  const isAmongRecords = () => specs.some(({ key, value }) => typeof key === 'string' && !value);
  const isSingle = isSingleValue(row) && !isAmongRecords();
  let values: unknown[];
  if (isSingle || (Array.isArray(row) && !(isData && plan.picksFromArrays))) {
    const given = isSingle ? [row] : (row as unknown[]);
    // Among records, an array is a row written out in full.
    if (!isData || !plan.computes || isAmongRecords()) return given;
    let next = 0;
    values = specs
      .map(({ value }) => (value ? undefined : given[next++]))
      .concat(given.slice(next));
  } else {
    checkRecord(row, plan, place);
    values = specs.map(({ key, isAdded }) => {
      if (key === undefined) return undefined;
      // A key that was found in the records is never a path.
      return plan.selects || isAdded ? readPath(fields, row, key) : fields.read(row, key);
    });
  }

  if (plan.computes && isData && !values.some(isTotal)) {
    specs.forEach(({ value }, at) => {
      if (value) values[at] = runCallback(() => value(row), place);
    });
  }
  return values;
}

function checkRecord(
  row: unknown,
  { fields, selects }: ColumnPlan,
  place: () => string,
): asserts row is object {
  if (hasFields(row, fields)) return;
  if (typeof row !== 'object' || row === null) throw notARow(place(), row);
  // A chosen key may be a getter, or an array's index.
  if (selects && !isInstance(row, Map)) return;
  const advice =
    'It has no fields to show; give an array or a record, or name the keys in "columns".';
  throw notARow(place(), row, advice);
}
