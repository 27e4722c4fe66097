import { runCallback } from '../callback.js';
import { TableError } from '../error.js';
import type { Row } from '../input/attributes.js';
import { dataOf, isRow, isTotal } from '../input/brands.js';
import type { TableSettings } from '../input/table.js';
import { checkLimit, limits } from '../limits.js';
import { CELL_BYTES, memoryGuard } from '../memory.js';
import type { RowDetails } from '../model/model.js';
import { CELL, ROW } from '../plain/brands.js';
import { type FieldReader, readPath } from '../plain/records.js';
import { describeValue, formatValue, isInstance } from '../value.js';
import { unwrap } from './cell.js';
import { listRows, namesIn } from './header.js';

type Accessor = string | number | ((row: never) => unknown);

/** A row as `row()` would wrap it, with further attributes under any that it has. */
const withDetails = (row: unknown, details: Partial<RowDetails>): Row => ({
  [ROW]: { ...details, ...(isRow(row) && row[ROW]) },
  cells: dataOf(row) as object,
});

function fieldOf(data: object, accessor: Accessor, name: string, fields: FieldReader): unknown {
  return typeof accessor === 'function'
    ? runCallback(
        () => accessor(data as never),
        () => `"${name}"`,
      )
    : readPath(fields, data, accessor);
}

/** The rows in the order that they are shown: each group under a heading, and each tree flattened. */
export function arrangeRows(
  rows: readonly unknown[],
  settings: TableSettings,
  fields: FieldReader,
  nullText: string,
): readonly unknown[] {
  const { groupBy, children } = settings;
  const grouped =
    groupBy === undefined ? rows : groupRows(rows, groupBy, settings, fields, nullText);
  return children === undefined ? grouped : flattenTrees(grouped, children, fields);
}

function groupRows(
  rows: readonly unknown[],
  groupBy: Accessor,
  { header, groupFooter }: TableSettings,
  fields: FieldReader,
  nullText: string,
): unknown[] {
  const guard = memoryGuard();
  // Among arrays, a name stands for the column that the header has it over.
  const column = namesIn(listRows(header)).indexOf(groupBy as string);
  const groups = new Map<string, unknown[]>();
  for (const row of rows) {
    guard(CELL_BYTES);
    const data = Object(dataOf(row));
    if (fields.keysOf(data).some((key) => isTotal(fields.read(data, key))))
      throw new TableError(
        'INVALID_INPUT',
        'With "groupBy", put total() in "footer" or "groupFooter".',
      );
    const [value] = unwrap(
      fieldOf(data, Array.isArray(data) && column >= 0 ? column : groupBy, 'groupBy', fields),
    );
    const text = formatValue(value, nullText) || '(blank)';
    if (!groups.get(text)?.push(row))
      groups.set(text, [withDetails([{ [CELL]: { text }, value }], { role: 'heading' }), row]);
  }
  const subtotals = listRows(groupFooter).map((row) => withDetails(row, { role: 'subtotal' }));
  return [...groups.values()].flatMap((group) => group.concat(subtotals));
}

function flattenTrees(
  rows: readonly unknown[],
  children: Accessor,
  fields: FieldReader,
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
    branches.forEach((branch, at) => {
      add(branch, [...ancestors, data], others, at === branches.length - 1);
    });
  }

  for (const row of rows) add(row, [], '', true);
  return flattened;
}

const invalidTree = (value: unknown, problem: string) =>
  new TableError('INVALID_INPUT', `"children": ${describeValue(value)} ${problem}.`);
