import { runCallback } from '../callback.js';
import { dataOf, isRow } from '../input/brands.js';
import type { TableSettings } from '../input/table.js';
import { CELL_BYTES, memoryGuard, ROW_BYTES } from '../memory.js';
import { CELL, ROW } from '../plain/brands.js';
import type { FieldReader } from '../plain/records.js';
import { formatValue } from '../value.js';
import { type Accessor, fieldOf, runSetting, withDetails } from './arranged-rows.js';
import { readCell, unwrap } from './cell.js';
import type { ColumnSpec } from './columns.js';
import { listRows, namesIn } from './header.js';

const BLANK = '(blank)';

/** What the rows are grouped by, outermost first. */
export const levelsOf = ({ groupBy = [] }: TableSettings) => [groupBy].flat() as Accessor[];

/** Whether a row is a heading or a subtotal that `groupRows` made. */
export const isGroupRow = (row: unknown): boolean => isRow(row) && 'level' in row[ROW];

/** Among arrays, a name stands for the column that the header has it over. */
export function groupKeyIn(data: unknown, by: Accessor, { header }: TableSettings): Accessor {
  const column = Array.isArray(data) ? namesIn(listRows(header)).indexOf(by as string) : -1;
  return column < 0 ? by : column;
}

/** The rows in the order that they are shown: each group between its heading and its subtotals. */
export function groupRows(
  rows: readonly unknown[],
  settings: TableSettings,
  fields: FieldReader,
  nullText: string,
): unknown[] {
  const { groupFooter, columns = [] } = settings;
  const levels = levelsOf(settings);
  const guard = memoryGuard();
  const arranged: unknown[] = [];

  function add(rows: readonly unknown[], level: number): void {
    if (level === levels.length) {
      for (const row of rows) arranged.push(row);
      return;
    }
    const key = groupKeyIn(dataOf(rows[0]), levels[level]!, settings);
    const nameOf = (data: unknown) => unwrap(fieldOf(Object(data), key, 'groupBy', fields))[0];
    const groups = new Map<string, { value: unknown; members: unknown[] }>();
    for (const row of rows) {
      guard(CELL_BYTES);
      const value = nameOf(dataOf(row));
      const text = formatValue(value, nullText) || BLANK;
      const group = groups.get(text);
      if (group) group.members.push(row);
      else groups.set(text, { value, members: [row] });
    }

    const indent = '   '.repeat(level);
    const details = { level, guides: level > 0 ? ([indent, indent] as const) : undefined };
    const { format } = columnOf(key, columns);
    for (const { value, members } of groups.values()) {
      guard(ROW_BYTES);
      const data = members.map(dataOf) as object[];
      const text =
        runSetting('groupBy', () => readCell(value, data[0], { format }, false, nullText).text) ||
        BLANK;
      arranged.push(withDetails([{ [CELL]: { text }, value }], { ...details, role: 'heading' }));
      add(members, level + 1);
      const footer =
        typeof groupFooter === 'function'
          ? runCallback(
              () => groupFooter(data, text),
              () => `"groupFooter" of "${text}"`,
            )
          : groupFooter;
      for (const row of listRows(footer))
        arranged.push(withDetails(row, { ...details, role: 'subtotal' }));
    }
  }

  add(rows, 0);
  return arranged;
}

/** The settings that the caller gave for a field: by its key, or among arrays by its place. */
function columnOf(key: Accessor, columns: object): ColumnSpec {
  const all: (ColumnSpec | undefined)[] = Object.values(columns);
  const byPlace = (columns as Record<string, ColumnSpec | undefined>)[key as string];
  const isByPlace = !byPlace?.value && byPlace?.key === undefined;
  return all.find((column) => column?.key === key) ?? ((isByPlace && byPlace) || {});
}
