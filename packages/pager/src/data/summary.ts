import { type Column, toModel } from '@tablewright/core';
import { accumulators } from '@tablewright/core/internal';
import type { RowList } from './row-list.js';
import type { Sheet } from './sheet.js';
import { byKeys } from './sort.js';
import { ColumnKeys } from './sort-keys.js';
import { batches, part, type Work } from './work.js';

const COMMONEST = 10;

/** What a column holds in the rows on show. */
export interface Summary {
  readonly column: number;
  readonly type: string;
  readonly rows: number;
  readonly blanks: number;
  readonly distinct: number;
  /** The values that sort first and last. Stray text among numbers or dates is left out. */
  readonly range: readonly [least: string, greatest: string] | undefined;
  /** Of a column of numbers, as they are shown. */
  readonly totals: { readonly sum: string; readonly mean: string } | undefined;
  /** The values that occur most often, if more than once. */
  readonly commonest: readonly (readonly [text: string, count: number])[];
}

export function* summarize(sheet: Sheet, list: RowList, column: number): Work<Summary> {
  const { bodyCount } = list;
  const keys = yield* part(new ColumnKeys(sheet, column).read(sheet.bodyCount), 0, 0.5);
  const [ascending, descending] = [byKeys(keys, false), byKeys(keys, true)];
  const counts = new Map<string, number>();
  const kinds = new Set<string>();
  // For text and for other keys, the rows that sort first and last.
  const ends = new Map<boolean, [number, number]>();
  const sum = accumulators.sum();
  let [rows, blanks, summed] = [0, 0, 0];
  let hasUnits = false;

  for (const positions of batches(0, bodyCount)) {
    yield 0.5 + positions[0]! / bodyCount / 2;
    for (const position of positions) {
      const row = list.rowAt(position);
      if (sheet.details(row)?.role) continue;
      rows++;
      const [text, value] = [sheet.plainText(row, column), sheet.value(row, column)];
      if (text === '' || value == null) {
        blanks++;
        continue;
      }
      counts.set(text, (counts.get(text) ?? 0) + 1);
      if (keys[row] === undefined) continue;
      const isText = typeof keys[row] === 'string';
      kinds.add(value instanceof Date ? 'date' : isText ? 'text' : 'number');
      if (!isText) {
        sum.add(keys[row]);
        summed++;
        // The key of `1.5 GB` or `2m` is in a unit that the summary could not name.
        hasUnits ||= typeof value === 'string' && /[a-df-z]/i.test(text);
      }
      const pair = ends.get(isText) ?? [row, row];
      if (ascending(row, pair[0]) < 0) pair[0] = row;
      if (descending(row, pair[1]) < 0) pair[1] = row;
      ends.set(isText, pair);
    }
  }

  const type = sheet.settings.columnType(column) ?? ([...kinds].sort().join(' and ') || 'empty');
  const pair = ends.get(false) ?? ends.get(true);
  const range =
    pair && ([sheet.plainText(pair[0], column), sheet.plainText(pair[1], column)] as const);
  const isSummed = summed > 0 && type === 'number' && !hasUnits;
  const totals = isSummed ? totalsOf(sheet, column, sum.result() as number, summed) : undefined;
  const distinct = counts.size;
  return { column, type, rows, blanks, distinct, range, totals, commonest: commonest(counts) };
}

function totalsOf(sheet: Sheet, column: number, sum: number | bigint, count: number) {
  const exact = Number(sum) / count;
  const mean = Number(Math.abs(exact) < 1e6 ? exact.toPrecision(8) : exact.toFixed(2));
  // As in a footer, they take the column's format.
  const { format } = sheet.columns[column]!.model as Pick<Column, 'format'>;
  const [texts] = toModel({ rows: [], columns: [{ format }, { format }], footer: [sum, mean] })
    .footer.texts;
  return { sum: texts![0]!, mean: texts![1]! };
}

function commonest(counts: ReadonlyMap<string, number>): [string, number][] {
  let top: [string, number][] = [];
  for (const entry of counts) {
    if (entry[1] <= (top[COMMONEST - 1]?.[1] ?? 1)) continue;
    top = [...top, entry].sort((a, b) => b[1] - a[1]).slice(0, COMMONEST);
  }
  return top;
}
