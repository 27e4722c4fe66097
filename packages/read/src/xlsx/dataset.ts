import { CELL_BYTES } from '@tablewright/core/internal';
import type { Dataset, TextRow } from '../dataset.js';
import { extentOf, findHeader, type SampleRecord } from '../header.js';
import { guardMemory } from '../limits.js';
import type { Origin } from '../messages.js';
import type { ReadOptions } from '../options.js';
import { RowReader } from '../rows.js';
import type { Source } from '../source/source.js';
import { findStart } from '../table-start.js';
import { Archive } from './archive.js';
import { likeliestSheet, namedSheet } from './choose-sheet.js';
import { padRow, SheetReader, type SheetRow } from './sheet.js';
import { readWorkbook } from './workbook.js';

const SAMPLE_ROWS = 100;

/** How many blank columns stand left of the table. Only a sheet that has some is read to its end. */
async function marginOf(reader: SheetReader): Promise<number> {
  let margin = Infinity;
  for await (const rows of reader.read()) {
    for (const { fields } of rows) margin = Math.min(margin, fields.findIndex(Boolean));
    if (margin === 0) break;
  }
  return margin;
}

/** The first rows, made equally long. */
async function sampleOf(batches: AsyncIterable<SheetRow[]>): Promise<SampleRecord[]> {
  const rows: SheetRow[] = [];
  for await (const batch of batches) {
    rows.push(...batch.filter(({ fields }) => extentOf(fields) > 0));
    if (rows.length >= SAMPLE_ROWS) break;
  }
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = Math.max(...sample.map(({ fields }) => fields.length));
  return sample.map(({ fields, line }, at) => ({
    fields: padRow(fields, width),
    line,
    afterBlank: line > (sample[at - 1]?.line ?? 0) + 1,
  }));
}

/** A sheet of an xlsx workbook as a table. Each reading parses the sheet anew, and holds no rows. */
export async function openWorkbook(
  source: Source,
  options: ReadOptions,
  origin: Origin,
): Promise<Dataset> {
  const { skip = 0, types, comment } = options;
  const { name, notify } = origin;
  const book = await readWorkbook(await Archive.open(source));
  const sheet =
    options.sheet === undefined
      ? await likeliestSheet(book, origin)
      : namedSheet(book, options.sheet);
  const margin = await marginOf(new SheetReader(book, sheet));

  const isWanted = ({ fields, line }: SheetRow) =>
    (skip === 0 || line > skip) && !(comment && fields[margin]!.startsWith(comment));
  async function* batches(): AsyncGenerator<SheetRow[]> {
    const reader = new SheetReader(book, sheet, types);
    for await (const rows of reader.read()) {
      const wanted = rows.filter(isWanted);
      for (const { fields } of margin > 0 ? wanted : []) {
        fields.splice(0, margin);
        fields.literals?.splice(0, margin);
      }
      yield wanted;
    }
    if (!reader.lacksResults) return;
    notify(
      `${name} has formulas without stored results, which are blank or 0. Save it in a spreadsheet program first.`,
    );
  }

  const records = await sampleOf(batches());
  if (records.length === 0) notify(`${name} is empty${skip > 0 ? ` below row ${skip}` : ''}.`);
  // A lone text above several is a title: unlike in CSV, no delimiter can have been missed.
  const trimmed = records.map((record) =>
    extentOf(record.fields) === 1 ? { ...record, fields: record.fields.slice(0, 1) } : record,
  );
  const header = findHeader(trimmed, '');
  const start = findStart({ records, header, unit: 'row' }, options, origin);

  const names: string[] = [];
  return {
    names,
    hasHeader: start.headerRows > 0,
    likelyDecimalMark: '.',
    async *read() {
      // A sheet has no ragged rows to warn of.
      const reader = new RowReader({ ...origin, notify() {} }, start, names, true);
      const spend = guardMemory(name);
      for await (const rows of batches()) {
        const batch: TextRow[] = [];
        for (const { fields, line } of rows) {
          if (reader.take(fields, line)) batch.push(padRow(fields, names.length));
        }
        spend(batch.length * names.length * CELL_BYTES);
        if (batch.length > 0) yield batch;
      }
    },
  };
}
