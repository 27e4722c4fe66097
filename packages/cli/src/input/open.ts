import { TableError } from '@tablewright/core';
import type { Notify } from '../terminal/messages.js';
import { CsvDataset } from './csv.js';
import type { Sample } from './csv-dialect.js';
import type { Dataset } from './dataset.js';
import { Decoding } from './decode.js';
import { JsonDataset } from './json.js';
import type { Readable } from './source.js';
import { unwrap } from './text.js';

export interface InputOptions {
  readonly from?: 'csv' | 'tsv' | 'json' | 'jsonl';
  readonly delimiter?: string;
  readonly encoding?: string;
  /** Lines above the table. Left out, a title or notes are looked for. */
  readonly skip?: number;
  readonly header: boolean;
  readonly quotes: boolean;
  /** The dotted path of the records in a wrapping object. */
  readonly key?: string;
  readonly flatten?: boolean;
  /** Rows should say which of their values are JSON literals. */
  readonly needsTypes?: boolean;
}

const SAMPLE_LENGTH = 32 * 1024;

/** JSON, even if broken or under a comment, but not a CSV header such as `[id],[name]`. */
const JSON_START =
  /^(?:\s|\/\/.*[\r\n]|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/)*(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[\]{"'/]|(?:-?\d[\d.eE+-]*|true|false|null)\s*(?:,|\](?!\s*[,;|\w])|$)|$))/;

async function takeSample(text: AsyncIterable<string>, trickles: boolean): Promise<Sample> {
  let sample = '';
  for await (const piece of text) {
    sample += piece;
    if (sample.length >= SAMPLE_LENGTH || trickles) return { text: sample, isWhole: false };
  }
  return { text: sample, isWhole: true };
}

/** Recognises the encoding and format of a source from its content. */
export async function openDataset(
  source: Readable,
  options: InputOptions,
  notify: Notify,
): Promise<Dataset> {
  const { from, skip = 0 } = options;
  const origin = { name: source.name, firstLine: skip + 1 };
  const decoding = new Decoding(source, options.encoding, notify);
  const text = () => unwrap(decoding.read(), skip);
  const sample = await takeSample(text(), source.trickles);
  if (sample.isWhole && sample.text.trim() === '') {
    notify(`${source.name} is empty${skip > 0 ? ` below line ${skip}` : ''}.`);
  }

  const json = new JsonDataset(origin, text, options, notify);
  const isOpen = from === undefined && options.delimiter === undefined;
  if (
    from?.startsWith('json') ||
    (isOpen && JSON_START.test(sample.text.slice(0, SAMPLE_LENGTH)))
  ) {
    return json;
  }
  const csv = new CsvDataset(origin, text, sample, options, notify);
  if (isOpen && csv.isOneColumn && /\.(jsonl?|ndjson)$/i.test(source.name)) return json;
  if (options.key === undefined && !options.flatten) return csv;
  throw new TableError(
    'INVALID_OPTION',
    `${source.name} is not JSON. Leave out --key and --flatten.`,
  );
}
