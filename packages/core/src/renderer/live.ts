import { TableError } from '../error.js';
import type { TableSettings } from '../model/input.js';
import type { TableModel } from '../model/model.js';
import { keysOf } from '../model/records.js';
import type { SectionReader } from '../model/section.js';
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
    const body = readBatch(reader, await feed.take(BATCH_ROWS, BATCH_PATIENCE_MS), offset, writer);
    job.inspect({ ...table, body });
    reader.footer.add(body);
    offset += body.texts.length;
    yield* writeRows(writer, body);
  }
  yield* writeFoot(writer, reader.footer.read(reader.width));
}

/** Reads later rows. With the head already written, most writers have no room for another column. */
function readBatch(
  reader: TableReader,
  rows: readonly unknown[],
  offset: number,
  writer: TableWriter,
): SectionReader {
  const { plan, width } = reader;
  const known = new Set(plan.specs.map(({ key }) => key));
  const keys = plan.selects ? [] : keysOf(rows, plan.fields).filter((key) => !known.has(key));
  if (keys.length > 0 && !writer.addColumns) {
    const index = rows.findIndex((row) => keysOf([row], plan.fields).includes(keys[0]!));
    throw lateColumn(offset + index, `the new key "${keys[0]}"`);
  }
  for (const key of keys) plan.specs.push({ key });

  const body = reader.readBody(rows, offset);
  if (body.width > width) {
    const index = body.texts.findIndex((texts) => texts.length > width);
    if (!writer.addColumns) throw lateColumn(offset + index, `more than ${width} cells`);
    reader.width = body.width;
    writer.addColumns(
      Array.from({ length: body.width - width }, (_, at) => ({ key: plan.specs[width + at]?.key })),
    );
  }
  return body.widen(reader.width);
}

function lateColumn(index: number, what: string): TableError {
  const mend = 'Name every column in "columns" or "header", or raise "sample".';
  return new TableError('LATE_COLUMN', `Row ${index + 1} of the stream has ${what}. ${mend}`);
}
