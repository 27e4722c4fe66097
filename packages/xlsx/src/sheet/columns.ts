import { TableError, type TableModel } from '@tablewright/core';

/** The position of a column that is named by its key, its header or its position. */
export function columnAt(table: TableModel, name: string | number, owner: string): number {
  const headers = table.header.texts.at(-1) ?? [];
  const byKey = table.columns.findIndex(({ key }) => key === name);
  const candidates =
    typeof name === 'number'
      ? [name]
      : [byKey, headers.indexOf(name), /^\d+$/.test(name) ? Number(name) : -1];
  const at = candidates.find((candidate) => table.columns[candidate]);
  if (at !== undefined) return at;
  const names = table.columns.map(({ key }, at) =>
    typeof key === 'string' ? key : headers[at] || at,
  );
  throw new TableError(
    'UNKNOWN_COLUMN',
    `${owner}: there is no column "${name}". Use ${names.join(', ')}.`,
  );
}
