import { TableError } from '@tablewright/core';
import { listed, type Origin, quoted } from '../messages.js';
import { SheetReader } from './sheet.js';
import type { Sheet, Workbook } from './workbook.js';

const namesOf = (sheets: readonly Sheet[]) => listed(sheets.map(({ name }) => name));

async function hasValues(book: Workbook, sheet: Sheet): Promise<boolean> {
  for await (const rows of new SheetReader(book, sheet).read()) if (rows.length > 0) return true;
  return false;
}

/** A sheet of one row or column is more often a cover than the table. */
async function hasTable(book: Workbook, sheet: Sheet): Promise<boolean> {
  let count = 0;
  let column: number | undefined;
  let isWide = false;
  for await (const rows of new SheetReader(book, sheet).read()) {
    for (const { fields } of rows) {
      column ??= fields.length - 1;
      isWide ||= fields.some((text, at) => text !== '' && at !== column);
      if (++count > 1 && isWide) return true;
    }
  }
  return false;
}

/** The first visible sheet that holds a table, or else the first that holds anything. */
export async function likeliestSheet(book: Workbook, { name, notify, option }: Origin) {
  if (book.sheets.length < 2) return book.sheets[0];
  const filled: Sheet[] = [];
  for (const sheet of book.sheets) if (await hasValues(book, sheet)) filled.push(sheet);
  if (filled.length < 2) return filled[0];

  const visible = filled.filter(({ isHidden }) => !isHidden);
  const candidates = visible.length > 0 ? visible : filled;
  let chosen = candidates[0]!;
  for (const sheet of candidates) {
    if (!(await hasTable(book, sheet))) continue;
    chosen = sheet;
    break;
  }
  const others = filled.filter((sheet) => sheet !== chosen);
  notify(
    `${name}: took the sheet ${quoted(chosen.name)}, and left out ${namesOf(others)}. ${option('sheet')} chooses another.`,
    'sheet',
  );
  return chosen;
}

/** A sheet by its name, or else by its number from 1. Hidden ones count. */
export function namedSheet({ sheets, archive }: Workbook, wanted: string | number): Sheet {
  const isNamed = ({ name }: Sheet) =>
    typeof wanted === 'string' && name.toLowerCase() === wanted.toLowerCase();
  const found = sheets.find(isNamed) ?? sheets[Number(wanted) - 1];
  if (found) return found;
  const message = `${archive.name} has no sheet ${quoted(String(wanted))}. Use one of ${namesOf(sheets)}.`;
  throw new TableError('INVALID_OPTION', message);
}
