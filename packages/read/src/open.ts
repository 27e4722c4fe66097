import { TableError } from '@tablewright/core';
import { CsvDataset } from './csv/dataset.js';
import type { Sample } from './csv/dialect.js';
import type { Dataset } from './dataset.js';
import { refuseText } from './formats.js';
import type { Origin, Reporter } from './messages.js';
import type { ReadOptions } from './options.js';
import { toBinaryString } from './source/bytes.js';
import type { Source } from './source/source.js';
import { firstChunk } from './source/unpack.js';
import { Decoding } from './text/decode.js';
import { unwrap } from './text/unwrap.js';
import type { Conventions } from './values/column-type.js';

const SAMPLE_LENGTH = 32 * 1024;
/** A sample grows up to this to hold several lines. */
const LONGEST_SAMPLE = 1024 * 1024;

const hasSeveralLines = (text: string) => text.split(/[\r\n]+/, 5).length === 5;

/** JSON, even if broken or under a comment, but not a CSV header such as `[id],[name]`. */
const JSON_START =
  /^(?:\s|\/\/.*[\r\n]|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/)*(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[\]{"'/]|(?:-?\d[\d.eE+-]*|true|false|null)\s*(?:,|\](?!\s*[,;|\w])|$)|$))/;

async function takeSample(text: AsyncIterable<string>, trickles: boolean): Promise<Sample> {
  let sample = '';
  for await (const piece of text) {
    sample += piece;
    const isEnough =
      sample.length >= LONGEST_SAMPLE ||
      (sample.length >= SAMPLE_LENGTH && hasSeveralLines(sample));
    if (isEnough || trickles) return { text: sample, isWhole: false };
  }
  return { text: sample, isWhole: true };
}

/** Refuses options that are meant for another format. */
function refuseOptions(
  format: string,
  names: (keyof ReadOptions)[],
  options: ReadOptions,
  { name, option }: Origin,
): void {
  const given = names.filter((key) => options[key] !== undefined && options[key] !== false);
  if (given.length === 0) return;
  const message = `${name} is not ${format}. Leave out ${given.map((key) => option(key)).join(' and ')}.`;
  throw new TableError('INVALID_OPTION', message);
}

async function openText(source: Source, options: ReadOptions, origin: Origin): Promise<Dataset> {
  const { from, skip = 0 } = options;
  if (
    options.columnStarts &&
    (options.delimiter !== undefined || (from ?? 'aligned') !== 'aligned')
  ) {
    const other =
      options.delimiter === undefined ? origin.option('from', from) : origin.option('delimiter');
    const message = `${origin.option('columnStarts')} is for aligned text, and cannot be used with ${other}.`;
    throw new TableError('INVALID_OPTION', message);
  }
  const decoding = new Decoding(source, source.encoding ?? options.encoding, origin);
  const text = {
    firstLine: skip + 1,
    read: () => unwrap(decoding.read(), skip),
    encodingDoubt: () => decoding.doubt,
  };
  const sample = await takeSample(text.read(), source.trickles);
  if (sample.isWhole && sample.text.trim() === '') {
    origin.notify(`${source.name} is empty${skip > 0 ? ` below line ${skip}` : ''}.`);
  }

  const openJson = async () =>
    new (await import('./json/dataset.js')).JsonDataset(origin, text, options);
  const isOpen = (from ?? options.delimiter ?? options.columnStarts) === undefined;
  if (
    from?.startsWith('json') ||
    (isOpen && JSON_START.test(sample.text.slice(0, SAMPLE_LENGTH)))
  ) {
    return openJson();
  }
  const csv = new CsvDataset(origin, text, sample, options);
  if (!isOpen) return csv;
  refuseText(sample.text, csv.score === 1, origin);
  const isJson = csv.score === 0 && /\.(?:jsonl?|ndjson)$/i.test(source.name);
  return isJson ? openJson() : csv;
}

async function openOne(source: Source, options: ReadOptions, origin: Origin): Promise<Dataset> {
  if (toBinaryString((await firstChunk(source)).subarray(0, 4)) === 'PK\x03\x04') {
    refuseOptions('aligned text', ['columnStarts'], options, origin);
    return (await import('./xlsx/dataset.js')).openWorkbook(source, options, origin);
  }
  refuseOptions('a workbook', ['sheet'], options, origin);
  return openText(source, options, origin);
}

/** Recognises the encoding and format of each source from its content, and makes one table of all. */
export async function openDataset(
  sources: readonly Source[],
  options: ReadOptions,
  reporter: Reporter,
): Promise<Dataset> {
  const parts = [];
  for (const source of sources) {
    const origin = { ...reporter, name: source.name };
    const dataset = await openOne(source, options, origin);
    // Only JSON has keys.
    if (!dataset.gainsNames) {
      refuseOptions('JSON', ['key', 'orient', 'flatten'], options, origin);
    }
    parts.push({ name: source.name, dataset });
  }
  return parts.length === 1
    ? parts[0]!.dataset
    : (await import('./combine.js')).combine(parts, reporter);
}

/** How a table's numbers and dates are to be read. */
export function conventionsFor(
  { likelyDecimalMark }: Dataset,
  { decimalMark, dateOrder }: ReadOptions,
  reporter: Reporter,
): Conventions {
  return { ...reporter, decimalMark, dateOrder, likelyDecimalMark };
}
