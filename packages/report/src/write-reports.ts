import { type Cell, checkOptions, rule, type Table, TableError, toModel } from '@tablewright/core';
import { chooseFormat, type WriteOptions, writeRules } from './formats.js';
import { joinReports, type Parts } from './join-reports.js';
import { fileOf, send, type Target } from './target.js';
import { loadWorkbooks } from './workbooks.js';

// biome-ignore lint/suspicious/noTsIgnore: it fails only for users without the optional package
/** @ts-ignore */
type SheetOptions = import('@tablewright/xlsx').SheetOptions;

/** A table with what is said around it. */
export interface TitledReport<Data extends object = object> extends Table<Data> {
  /** Names the report's sheet in a workbook, and stands above the title in other formats. */
  sheetName?: string;
  /** Lines below the table. */
  notes?: readonly (string | Cell)[];
  /** Charts, layouts and other options of its sheet. Other formats pass them over. */
  xlsx?: SheetOptions;
}

/** Writes several reports to one file, in the format of its ending, or to a stream. */
export async function writeReports(
  reports: readonly TitledReport[],
  target?: Target,
  options: WriteOptions = {},
): Promise<void> {
  checkOptions('writeReports', options, writeRules);
  if (!Array.isArray(reports) || !reports.every((report) => Array.isArray(report?.rows))) {
    throw new TableError(
      'INVALID_INPUT',
      'writeReports: expected a list of reports, each with "rows".',
    );
  }
  const format = chooseFormat(options, fileOf(target));
  const parts = reports.map(toParts);
  if (format.name === 'xlsx' || Object(options.format).name === 'xlsx') {
    const sheets = reports.map(({ xlsx, ...sheet }) => ({ ...xlsx, ...sheet }));
    return send([(await loadWorkbooks()).workbook(sheets, format.options)], target);
  }
  return send(joinReports(parts, format), target);
}

function toParts({ sheetName, notes, xlsx, ...table }: TitledReport, index: number): Parts {
  const rules = { sheetName: rule.string, notes: rule.list, xlsx: rule.object };
  checkOptions(`Report ${index + 1}`, { sheetName, notes, xlsx }, rules);
  const noteRows = (notes ?? []).map((note) => [note]);
  return { table, sheetName, notes: toModel(noteRows).body.texts.flat() };
}
