import { TableError } from '@tablewright/core';
import { extentOf, findHeader, type SampleRecord } from '../header.js';
import type { Origin } from '../messages.js';
import type { ReadOptions } from '../options.js';
import type { Parser } from '../text/parser.js';
import type { Dialect, OnRecord, Sample } from './dialect.js';
import { LineParser } from './line-parser.js';
import { CsvParser, type CsvSettings } from './parser.js';

/** What a sample looks like in one dialect. */
export interface Trial {
  readonly dialect: Dialect;
  readonly records: readonly SampleRecord[];
  /** The index of the record that is the header. */
  readonly header: number;
  /** Why the reading stopped early, if it did. */
  readonly failure?: 'quotes' | 'limit';
}

type Given = Pick<ReadOptions, 'comment' | 'skip'>;

const SILENT = { name: '', notify() {}, option: String };
const TRIAL_RECORDS = 100;
const TRIAL_STEP = 4096;

export function parserFor(
  origin: Origin,
  dialect: Dialect,
  onRecord: OnRecord,
  settings: CsvSettings & Given,
): Parser {
  return dialect.kind === 'delimited'
    ? new CsvParser(origin, dialect, onRecord, settings)
    : new LineParser(origin, dialect, onRecord, settings);
}

function read({ text, isWhole }: Sample, dialect: Dialect, given: Given): Trial {
  const records: SampleRecord[] = [];
  let afterBlank = false;
  let failure: Trial['failure'];
  const onRecord: OnRecord = (fields, line) => {
    const blank = extentOf(fields) === 0;
    if (!blank) records.push({ fields, line, afterBlank });
    afterBlank = blank;
  };
  const parser = parserFor(SILENT, dialect, onRecord, given);
  try {
    let at = 0;
    for (; at < text.length && records.length < TRIAL_RECORDS; at += TRIAL_STEP) {
      parser.write(text.slice(at, at + TRIAL_STEP));
    }
    if (at >= text.length && (isWhole || records.length === 0)) parser.end();
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    failure = error.code === 'LIMIT_EXCEEDED' ? 'limit' : 'quotes';
  }
  const header =
    dialect.kind === 'delimited'
      ? findHeader(records, dialect.delimiter)
      : records.filter(({ line }) => line <= dialect.headerAt).length;
  return { dialect, records, header, failure };
}

/** From 0 to 1: how well the records agree with the header. Lines above it count against that. */
export function regularity({ dialect, records, header, failure }: Trial): number {
  // Too many columns say that the delimiter is right. The real reading reports them.
  if (failure === 'limit') return 1;
  const table = records.slice(header);
  const width = table[0]?.fields.length ?? 0;
  if (width < (dialect.kind === 'framed' ? 1 : 2)) return 0;
  const agreement = table.reduce(
    (sum, { fields }) => sum + (fields.length === width ? 1 : fields.length > 1 ? 0.5 : 0),
    0,
  );
  // A drawn table has shown where it begins, so notes count only against one that has none.
  const notes =
    dialect.kind === 'delimited' ? header / 2 : Math.min(header, 1) * table.length * 0.02;
  return agreement / (table.length + Number(failure !== undefined) + notes);
}

/** Whether a space follows each delimiter of the header, and most of those below it. */
function isPadded({ records, header }: Trial): boolean {
  const rows = records.slice(header).map(({ fields }) => fields.slice(1).filter(Boolean));
  const isSpaced = (field: string) => field.startsWith(' ');
  const [names = []] = rows;
  const fields = rows.flat();
  return (
    fields.filter(isSpaced).length > fields.length / 2 && names.length > 0 && names.every(isSpaced)
  );
}

/** Reads a sample in a dialect, with or without the spaces after its delimiters. */
export function tryDialect(sample: Sample, dialect: Dialect, given: Given): Trial {
  const plain = read(sample, dialect, given);
  if (dialect.kind !== 'delimited' || dialect.delimiter === ' ') return plain;
  if (!sample.text.includes(`${dialect.delimiter} `)) return plain;
  const padded = read(sample, { ...dialect, padded: true }, given);
  // A space before an opening quote makes `plain` split the field, and so spoils its evidence.
  const names = plain.records[plain.header]?.fields.slice(1) ?? [];
  const keepsQuotes =
    regularity(padded) > regularity(plain) && names.some((name) => name.startsWith(' '));
  return isPadded(plain) || keepsQuotes ? padded : plain;
}
