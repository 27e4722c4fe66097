import { areValid, is, isObject } from '../options.js';
import { isInstance } from '../value.js';
import { keysUnder, toPlainTable } from './read-rows.js';
import { headerOf } from './records.js';
import type { PlainTable } from './table.js';

interface PlainColumn {
  readonly key?: string;
  readonly header?: unknown;
  readonly align?: string;
}

interface PlainSettings {
  readonly header?: readonly unknown[] | false;
  readonly columns?: readonly (string | PlainColumn)[];
  readonly align?: string;
}

/** Beyond this, loading the model costs nothing to speak of, and it looks after the limits. */
const MAX_CELLS = 1_000_000;

const align = is.oneOf('left', 'center', 'right');
const isPlainKey = (key: unknown) => typeof key === 'string' && !key.includes('.');
const isError = (row: unknown) =>
  isObject(row) && row.constructor !== Object && isInstance(row, Error);
const isOneRow = (header: unknown) =>
  Array.isArray(header) && header.length > 0 && !header.some(Array.isArray);

const columnValidators = {
  key: { expects: 'a key that is no path', test: isPlainKey },
  header: is.anything,
  align,
};
const tableValidators = {
  header: is.either(is.oneOf(false), { expects: 'one row', test: isOneRow }),
  columns: is.list,
  align,
};

/**
 * Reads a renderer's input if it is plain: rows of values, with at most one header row and
 * columns that only select, name and align. Whatever else it is, even a mistake, is left to the model.
 */
export function readPlainTable(
  input: unknown,
  nullText?: string,
  toHeader?: (key: string) => string,
): PlainTable | undefined {
  const { rows, ...settings } = isObject(input) ? input : { rows: input };
  if (!Array.isArray(rows) || rows.length > MAX_CELLS || !areValid(settings, tableValidators))
    return undefined;
  // An error's fields lack its message.
  if (rows.some(isError)) return undefined;
  const { header, columns: listed = [], align } = settings as PlainSettings;
  const given = Array.from(listed, (each) => (typeof each === 'string' ? { key: each } : each));
  if (!given.every((column) => areValid(column, columnValidators))) return undefined;

  const chosen = given.flatMap(({ key }) => key ?? []);
  const keys = chosen.length > 0 ? chosen : keysUnder(header || undefined, rows);
  const hasColumnWithoutKey = given.length > keys.length;
  if (hasColumnWithoutKey && (keys.length > 0 || !rows.every(Array.isArray))) return undefined;

  const columns = hasColumnWithoutKey ? given : keys.map((key, at) => ({ ...given[at], key }));
  const names = header ?? headerOf(columns, toHeader);
  const alignOf = (at: number) => columns[at]?.align ?? align;
  const table = toPlainTable(names || undefined, rows, keys, alignOf, nullText);
  if (!table || rows.length * table.columns.length > MAX_CELLS) return undefined;
  return { ...table, columns: table.columns.map(({ align }, at) => ({ align, key: keys[at] })) };
}
