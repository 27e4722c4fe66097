import { checkLimit } from '../check-limit.js';
import { TableError } from '../error.js';
import { dataOf, isRow } from '../input/brands.js';
import * as limits from '../limits.js';
import { ROW } from '../plain/brands.js';
import type { FieldReader } from '../plain/records.js';
import { describeValue, isInstance } from '../value.js';
import { type Accessor, fieldOf, withDetails } from './arranged-rows.js';

/** Each row followed by its descendants. The fields that hold children are added to `childKeys`. */
export function flattenTrees(
  rows: readonly unknown[],
  children: Accessor,
  fields: FieldReader,
  childKeys: Set<unknown>,
): unknown[] {
  const flattened: unknown[] = [];

  /** `indent` is the guides of the row's ancestors. */
  function add(row: unknown, ancestors: readonly unknown[], indent: string, isLast: boolean): void {
    const depth = ancestors.length;
    const data = dataOf(row);
    if (ancestors.includes(data)) throw invalidTree(data, 'is among its own children');
    checkLimit('The depth of a tree', depth, limits.treeDepth);
    const others = depth > 0 ? indent + (isLast ? '   ' : '│  ') : '';
    const guides = [indent + (isLast ? '└─ ' : '├─ '), others] as const;
    flattened.push(depth > 0 ? withDetails(row, { depth, guides }) : row);
    checkLimit('The number of rows in a tree', flattened.length, limits.treeRows);
    if (isRow(row) && row[ROW].role) return;
    const given = fieldOf(Object(data), children, 'children', fields) ?? [];
    const branches = isInstance(given, Set) ? [...given] : given;
    if (!Array.isArray(branches)) throw invalidTree(branches, 'is not a list of rows');
    // A function may give a field as it is, or a sorted or filtered copy of it.
    for (const key of typeof children === 'function' ? fields.keysOf(Object(data)) : []) {
      const field = fields.read(Object(data), key);
      if (
        field === given ||
        (Array.isArray(field) && branches.length > 0 && field.includes(branches[0]))
      )
        childKeys.add(key);
    }
    branches.forEach((branch, at) => {
      add(branch, [...ancestors, data], others, at === branches.length - 1);
    });
  }

  for (const row of rows) add(row, [], '', true);
  return flattened;
}

const invalidTree = (value: unknown, problem: string) =>
  new TableError('INVALID_INPUT', `"children": ${describeValue(value)} ${problem}.`);
