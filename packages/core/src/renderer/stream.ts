import { TableError } from '../error.js';
import { dataOf } from '../input/brands.js';
import type { TableModel } from '../model/model.js';
import { keysOf } from '../plain/records.js';
import type { ModelOptions } from '../reading/options.js';
import type { SectionReader } from '../reading/section.js';
import type { SplitInput } from '../reading/shapes.js';
import { TableReader } from '../reading/table.js';
import { checkContent } from './content.js';
import type { CommonOptions } from './renderer.js';
import type { RowBatches } from './row-batches.js';
import type { TableWriter } from './writer.js';
import { writeFoot, writeRows, writeTable } from './writer.js';

const SAMPLE_ROWS = 100;
const SAMPLE_TIMEOUT_MS = 500;
const BATCH_ROWS = 256;
const BATCH_TIMEOUT_MS = 10;

/** Writes rows as they arrive, laid out by a sample. */
export async function* writeStream(
  batches: RowBatches,
  input: SplitInput,
  sample: CommonOptions['sample'],
  options: ModelOptions,
  open: (table: TableModel) => TableWriter,
): AsyncGenerator<string> {
  const standIns = typeof sample === 'object';
  const first = standIns
    ? sample
    : await (sample === Infinity
        ? batches.takeAll()
        : batches.take(sample ?? SAMPLE_ROWS, sample ? Infinity : SAMPLE_TIMEOUT_MS));
  // A key that the first rows lack may still come, so only a whole table is held to its keys.
  const reader = new TableReader(input, first, {
    ...options,
    strict: options.strict && batches.done,
  });
  const table: TableModel = standIns
    ? reader.sample
    : { ...reader.whole(batches.done), bodyIs: batches.done ? 'whole' : 'first-rows' };
  checkContent(table, options);
  const writer = open(table);
  if (batches.done) return yield* writeTable(writer, table);

  if (writer.head) yield writer.head;
  if (!standIns) yield* writeRows(writer, table.body);
  let offset = standIns ? 0 : first.length;
  while (!batches.done) {
    const body = readBatch(
      reader,
      await batches.take(BATCH_ROWS, BATCH_TIMEOUT_MS),
      offset,
      writer,
    );
    checkContent({ ...table, body }, options);
    reader.footer.add(body);
    offset += body.texts.length;
    yield* writeRows(writer, body);
  }
  yield* writeFoot(writer, reader.footer.read(reader.width, true));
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
  const records = rows.map(dataOf);
  const keys = plan.selects
    ? []
    : [...keysOf(records, plan.fields)].filter((key) => !known.has(key));
  if (keys.length > 0 && !writer.addColumns) {
    const index = records.findIndex((row) => keysOf([row], plan.fields).has(keys[0]!));
    throw lateColumn(offset + index, `the new key "${keys[0]}"`);
  }
  for (const key of keys) plan.specs.push({ key });

  const body = reader.readBody(rows);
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
  const advice = 'Name every column in "columns" or "header", or raise "sample".';
  return new TableError('LATE_COLUMN', `Row ${index + 1} of the stream has ${what}. ${advice}`);
}
