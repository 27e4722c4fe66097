import { TableError } from '../error.js';
import { keysOf } from '../model/columns.js';
import type { TableSettings } from '../model/input.js';
import type { Section, TableModel } from '../model/model.js';
import { type Reading, TableReader } from '../model/table.js';
import type { RowFeed } from './feed.js';
import { type TableWriter, writeFoot, writeRows, writeTable } from './writer.js';

const SAMPLE_ROWS = 100;
const SAMPLE_PATIENCE_MS = 500;
const BATCH_ROWS = 256;
const BATCH_PATIENCE_MS = 10;

export interface LiveJob {
  readonly settings: TableSettings;
  readonly reading: Reading;
  readonly sample: number | readonly object[] | undefined;
  open(table: TableModel): TableWriter;
  /** Sees each later batch, so that `strict` holds to the end. */
  inspect(table: TableModel): void;
}

/** Writes rows as they arrive, laid out by a sample. */
export async function* writeLive(feed: RowFeed, job: LiveJob): AsyncGenerator<string> {
  const { sample } = job;
  const patience = sample === undefined ? SAMPLE_PATIENCE_MS : Infinity;
  const standIns = typeof sample === 'object';
  const first = standIns ? sample : await feed.take(sample ?? SAMPLE_ROWS, patience);
  const reader = new TableReader(job.settings, first, job.reading);
  if (feed.done) {
    const table = reader.whole();
    yield* writeTable(job.open(table), table);
    return;
  }

  const table: TableModel = standIns ? reader.sample : { ...reader.whole(), bodyIs: 'first-rows' };
  const writer = job.open(table);
  if (writer.head) yield writer.head;
  if (!standIns) yield* writeRows(writer, table.body);

  let offset = standIns ? 0 : first.length;
  while (!feed.done) {
    const body = readBatch(reader, await feed.take(BATCH_ROWS, BATCH_PATIENCE_MS), offset);
    job.inspect({ ...table, body });
    reader.footer.add(body);
    offset += body.texts.length;
    yield* writeRows(writer, body);
  }
  yield* writeFoot(writer, reader.footer.read(table.columns.length));
}

/** Reads later rows. The head is already written, so there is no room for another column. */
function readBatch(reader: TableReader, rows: readonly unknown[], offset: number): Section {
  const { columns } = reader.sample;
  const records = reader.toRecords(rows);
  const isNew = (key: string) => !columns.some((column) => column.key === key);
  const key = reader.plan.selects ? undefined : keysOf(records).find(isNew);
  if (key !== undefined) {
    const index = records.findIndex((record) => keysOf([record]).includes(key));
    throw lateColumn(offset + index, `the new key "${key}"`);
  }
  const body = reader.readBody(records, offset);
  if (body.width > columns.length) {
    const index = body.texts.findIndex((texts) => texts.length > columns.length);
    throw lateColumn(offset + index, `more than ${columns.length} cells`);
  }
  return body.widen(columns.length);
}

function lateColumn(index: number, what: string): TableError {
  const mend = 'Name every column in "columns" or "header", or raise "sample".';
  return new TableError('LATE_COLUMN', `Row ${index + 1} of the stream has ${what}. ${mend}`);
}
