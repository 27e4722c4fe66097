import { TableError } from '../error.js';
import { isTotal } from '../input/brands.js';
import { ownFields, readPath } from '../plain/records.js';
import { describeValue } from '../value.js';
import { runCallback } from './cell.js';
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
  const isSingleValue = (Object(row) !== row || row instanceof Date) && !isAmongRecords();
  let values: unknown[];
  if (isSingleValue || (Array.isArray(row) && !(isData && plan.picksFromArrays))) {
    const given = isSingleValue ? [row] : (row as unknown[]);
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
  const isRecord = typeof row === 'object' && row !== null;
  // A Map, a date or an error keeps its content out of the reach of keys, so it would be lost.
  const isOpaque = (data: object) =>
    data instanceof Map
      ? fields === ownFields
      : !selects &&
        data.constructor !== Object &&
        Object.getPrototypeOf(data) !== null &&
        fields.keysOf(data).length === 0;
  if (isRecord && !isOpaque(row)) return;
  const advice = isRecord
    ? 'It has no fields to show; give an array or a record, or name the keys in "columns".'
    : 'Give each row as an array or a record.';
  throw new TableError('INVALID_INPUT', `${place()} is ${describeValue(row)}. ${advice}`);
}
