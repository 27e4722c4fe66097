import {
  CELL_BYTES,
  checkSize,
  isInstance,
  memoryGuard,
  notARow,
  ownFields,
  plainTexts,
  readerIn,
  readPath,
  runCallback,
} from '@tablewright/core/internal';
import { NONE } from './look.js';
import type { Column } from './spec.js';

type Rows<Cell> = readonly (readonly Cell[])[];

/** The formatted cells of each item. A `cell()`, `row()` or `total()` brings the model that reads it. */
export function textsOf(items: readonly unknown[], specs: readonly Column[]): Rows<string> {
  checkSize(items.length, specs.length);
  const guard = memoryGuard();
  const columns = specs.map(({ k, s }) => ({
    key: k,
    format: s && ((value: unknown, item: unknown) => s(value, item) ?? ''),
  }));

  const values = Array.from(items, (item, index): readonly unknown[] => {
    guard(specs.length * CELL_BYTES);
    if (Array.isArray(item)) return item;
    if (typeof item !== 'object' || item === null || isInstance(item, Map))
      throw notARow(`Row ${index + 1}`, item);
    return specs.map(({ k }) => readPath(ownFields, item, k));
  });
  const readItems = readerIn(items) ?? readerAmong(values);
  if (readItems) return readItems({ rows: items, columns }, NONE).body.texts;

  const shown = values.map((row, index) =>
    row.map((value, at) => {
      const { key, format } = columns[at] ?? {};
      const place = () => `Row ${index + 1}, column "${key}"`;
      return format ? runCallback(() => format(value, items[index]), place) : value;
    }),
  );
  const readShown = readerAmong(shown);
  // As records, cells keep their columns beside one that spans.
  const texts = readShown?.({ rows: shown.map((row) => ({ ...row })) }, NONE).body.texts;
  return shown.map((row, index) => {
    guard(row.length * CELL_BYTES);
    return texts?.[index]?.slice(0, row.length) ?? plainTexts(row, NONE)!;
  });
}

const readerAmong = (rows: Rows<unknown>) => readerIn(rows.find(readerIn) ?? []);
