import { checkSize } from '../check-limit.js';
import { TableError } from '../error.js';
import { CELL_BYTES, memoryGuard } from '../memory.js';
import { describeValue } from '../value.js';
import { needsModel, readerIn } from './brands.js';
import { hasFields, inOrderOf, isSingleValue, keysOf, ownFields } from './records.js';
import type { PlainSection, PlainTable } from './table.js';
import { plainTexts } from './texts.js';

type Values = readonly unknown[];

/** The values of an array, a record or a single value. Anything else is no plain row. */
function plainValuesOf(row: unknown, keys: readonly string[]): Values | undefined {
  if (Array.isArray(row)) return row;
  if (isSingleValue(row)) return keys.length === 0 ? [row] : undefined;
  return hasFields(row) && !needsModel(row)
    ? keys.map((key) => ownFields.read(row, key))
    : undefined;
}

/** The keys of the records, in the order that the header has them. */
export function keysUnder(header: Values | undefined, rows: Values): string[] {
  checkSize(rows.length, 0);
  return inOrderOf(header ?? [], keysOf(rows, ownFields));
}

/** A table of rows that are read by `keys`, or `undefined` if one of them needs the model. */
export function toPlainTable(
  header: Values | undefined,
  rows: Values,
  keys: readonly string[],
  alignOf: (column: number) => string | undefined,
  nullText = '',
): PlainTable | undefined {
  const guard = memoryGuard();
  let width = 0;

  function read(kind: PlainSection['kind'], given: Values, empty = ''): PlainSection | undefined {
    const texts: (readonly string[])[] = [];
    const values: Values[] = [];
    for (const row of given) {
      const cells = plainValuesOf(row, keys);
      if (!cells) return undefined;
      if (cells.length > width) {
        width = cells.length;
        checkSize(rows.length, width);
      }
      const shown = plainTexts(cells, empty);
      if (!shown) return undefined;
      if (shown !== row) guard(width * CELL_BYTES);
      texts.push(shown);
      values.push(cells);
    }
    return { kind, texts, values };
  }

  const head = read('header', header ? [header] : []);
  const body = head && read('body', rows, nullText);
  const columns = Array.from({ length: width }, (_, at) => ({ align: alignOf(at) }));
  return body && { columns, header: head, body, footer: read('footer', [])! };
}

/**
 * Reads the rows of a Perl function, whose `header` is a list of no rows or one. If they hold a
 * `cell()`, `row()` or `total()`, that brings the model which reads them. `isOneLine` says that a
 * cell cannot have several lines.
 */
export function readRows(
  header: Values | undefined,
  rows: Values,
  alignOf: (column: number) => string | undefined,
  isOneLine?: boolean,
): PlainTable {
  const given = header?.length ? (Array.isArray(header[0]) ? header[0] : header) : undefined;
  const keys = keysUnder(given, rows);
  const names = header || keys.length === 0 ? given : keys;
  const table = toPlainTable(names, rows, keys, alignOf);
  if (table) return table;

  for (const row of [names, ...rows]) {
    const model = readerIn(plainValuesOf(row, keys) ?? [row])?.({ header, rows }, '', isOneLine);
    if (model) return { ...model, columns: model.columns.map((_, at) => ({ align: alignOf(at) })) };
  }
  const index = rows.findIndex((row) => plainValuesOf(row, keys)?.some(needsModel) !== false);
  throw notARow(`Row ${index + 1}`, rows[index]);
}

export const notARow = (place: string, row: unknown) =>
  new TableError(
    'INVALID_INPUT',
    `${place} is ${describeValue(row)}. Give each row as an array or a record.`,
  );
