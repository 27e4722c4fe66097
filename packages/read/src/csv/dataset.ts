import { type Batch, type Dataset, parseBatches, type Text } from '../dataset.js';
import type { Origin } from '../messages.js';
import type { ReadOptions } from '../options.js';
import { RowReader } from '../rows.js';
import { findStart, type TableStart } from '../table-start.js';
import { type Detection, delimiterOf, detectDialect } from './detect.js';
import type { Delimited, OnRecord, Sample } from './dialect.js';
import { reportDialect, reportQuoting } from './notices.js';
import { parserFor } from './trial.js';

/** The first line by which a file tells Excel its delimiter. */
const SEP_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(?=[\r\n]|$)/i;
const HASH = 0x23;

/** Delimited, aligned or framed text as a table. */
export class CsvDataset implements Dataset {
  readonly names: string[] = [];
  readonly hasHeader: boolean;
  readonly likelyDecimalMark: '.' | ',';
  /** From 0 to 1. At 0 no delimiter was found, which suggests that the text is not CSV at all. */
  readonly score: number;

  readonly #detection: Detection;
  readonly #start: TableStart;

  constructor(
    private readonly origin: Origin,
    private readonly text: Text,
    sample: Sample,
    private readonly options: ReadOptions,
  ) {
    const [declaration, declared] = SEP_LINE.exec(sample.text) ?? [];
    const below = { ...sample, text: sample.text.slice(declaration?.length) };
    const delimiter = options.delimiter ?? declared ?? (options.from === 'tsv' ? '\t' : undefined);
    const given = {
      ...options,
      delimiter,
      from: options.columnStarts ? 'aligned' : options.from,
    } as const;
    this.#detection = detectDialect(below, given);
    reportDialect(this.#detection, below, given, origin);

    const { dialect, header, score, records } = this.#detection.best;
    const start = findStart(
      {
        records: records.map((record) => ({ ...record, line: record.line + text.firstLine - 1 })),
        header,
        headerRows: dialect.kind === 'delimited' ? undefined : dialect.headerRows,
        isHeaderUnclear: dialect.kind !== 'delimited' && dialect.isHeaderUnclear,
        unit: 'line',
      },
      options,
      origin,
    );
    this.#start = { ...start, line: Math.max(start.line, declared ? text.firstLine + 1 : 0) };
    this.hasHeader = start.headerRows > 0;
    this.likelyDecimalMark = delimiterOf({ dialect }) === ';' ? ',' : '.';
    this.score = score;
  }

  read(): AsyncIterable<Batch> {
    const { origin, names, options } = this;
    const { dialect } = this.#detection.best;
    return parseBatches(this.text, names, (add) => {
      const rows = new RowReader(origin, this.#start, names, dialect.kind === 'delimited');
      let mayTellOfComments = options.comment === undefined;
      const onRecord: OnRecord = (fields, line, isQuoted) => {
        if (!rows.take(fields, line, isQuoted)) return;
        add(fields);
        if (mayTellOfComments && fields[0]?.charCodeAt(0) === HASH && fields[0][1] === ' ') {
          mayTellOfComments = false;
          origin.notify(
            `${origin.name}, line ${line}: this row may be a comment. To leave such lines out, use ${origin.option('comment', '#')}.`,
            'comment',
          );
        }
      };
      const recover = this.#recover.bind(this);
      return parserFor(origin, dialect, onRecord, { ...options, recover });
    });
  }

  /** The first quote that tells how a file quotes may come far below the sample. */
  #recover(dialect: Delimited, isAfterBackslash: boolean): Delimited | undefined {
    const { options } = this;
    if (options.escape !== undefined || dialect.escape !== 'double') return undefined;
    const { records } = this.#detection.best;
    const needsQuotes = records.some(({ fields }) =>
      fields.some((field) => /[\t\r\n]/.test(field)),
    );
    let other: Delimited;
    if (isAfterBackslash) other = { ...dialect, escape: 'backslash' };
    else if (dialect.delimiter === '\t' && options.quote === undefined && !needsQuotes) {
      other = { ...dialect, quote: '' };
    } else return undefined;
    reportQuoting(other, options, this.origin);
    return other;
  }
}
