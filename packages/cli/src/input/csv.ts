import { counted, type Notify, quoted } from '../terminal/messages.js';
import { delimiterBelowTitle, findDialect, isBorder, type Sample } from './csv-dialect.js';
import { extentOf } from './csv-header.js';
import { CsvParser, type Dialect } from './csv-parser.js';
import { type Batch, type Dataset, parseBatches } from './dataset.js';
import type { InputOptions } from './open.js';
import type { Origin } from './parser.js';

/** The first line by which a file tells Excel its delimiter. */
const SEP_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(?=[\r\n]|$)/i;

/** How many fields the first record leads one to expect, with and without blank ones at its end. */
interface Shape {
  readonly line: number;
  readonly least: number;
  readonly most: number;
}

/** Delimited text as a table. */
export class CsvDataset implements Dataset {
  readonly names: string[] = [];
  readonly hasHeader: boolean;
  readonly likelyDecimalMark: '.' | ',';
  /** No delimiter was found, which suggests that the text is not CSV at all. */
  readonly isOneColumn: boolean;

  readonly #dialect: Dialect;
  /** The line of the header, or else of the first row. Records above it are notes. */
  readonly #startLine: number;
  /** Every line begins with a bar, as in Markdown. */
  readonly #isFramed: boolean;
  #hasWarned = false;

  constructor(
    private readonly origin: Origin,
    private readonly text: () => AsyncIterable<string>,
    sample: Sample,
    options: InputOptions,
    private readonly notify: Notify,
  ) {
    const declared = SEP_LINE.exec(sample.text);
    const { best, rival } = findDialect(
      { ...sample, text: sample.text.slice(declared?.[0].length) },
      {
        delimiter:
          options.delimiter ?? declared?.[1] ?? (options.from === 'tsv' ? '\t' : undefined),
        quotes: options.quotes,
      },
    );
    const notes = options.skip === undefined && options.header ? best.header : 0;
    const startLine = notes > 0 ? best.records[notes]!.line : declared ? 2 : 1;
    this.#dialect = best.dialect;
    this.#startLine = origin.firstLine + startLine - 1;
    this.#isFramed =
      best.dialect.delimiter === '|' &&
      best.records.slice(notes).every(({ fields }) => fields[0] === '' || fields.length === 1);
    this.hasHeader = options.header;
    this.likelyDecimalMark = best.dialect.delimiter === ';' ? ',' : '.';
    this.isOneColumn = best.score === 0;

    if (rival) {
      const [chosen, other] = [best, rival].map(({ dialect }) => quoted(dialect.delimiter));
      notify(
        `${origin.name} was split at ${chosen}, but ${other} fits too. --delimiter settles it.`,
      );
    }
    const isOpen = !declared && (options.delimiter ?? options.skip ?? options.from) === undefined;
    const below = this.isOneColumn && isOpen && delimiterBelowTitle(sample, best);
    if (below) {
      const line = best.records[0]?.line ?? 1;
      notify(
        `${origin.name} was read as one column, but ${quoted(below)} fits below line ${line}. If that line is a title, use --skip ${line}.`,
      );
    }
    if (notes > 0) {
      const first = quoted(best.records[0]!.fields.filter(Boolean).join(best.dialect.delimiter));
      notify(
        `${origin.name}: took line ${startLine} for the header, and left out the notes above it (${first}). --skip N settles where the table starts.`,
      );
    }
  }

  read(): AsyncIterable<Batch> {
    return parseBatches(this.text(), (add) => {
      let shape: Shape | undefined;
      return new CsvParser(this.origin, this.#dialect, (fields, line) => {
        if (this.#isFramed && isBorder(fields, this.#dialect)) return;
        if (this.#isFramed && fields[0] === '') fields.shift();
        const extent = extentOf(fields);
        if (extent === 0 || line < this.#startLine) return;
        if (!shape) {
          shape = { line, least: extent, most: fields.length };
          if (this.hasHeader) return this.#takeNames(fields, extent);
        }
        if (line === shape.line + 1 && this.#isRule(fields)) return;
        if (fields.length < shape.least || extent > shape.most)
          this.#warnRagged(fields, line, shape);
        while (this.names.length < extent) this.names.push('');
        if (fields.length > this.names.length) fields.length = this.names.length;
        add(fields);
      });
    });
  }

  #takeNames(fields: readonly string[], extent: number): void {
    for (let at = this.names.length; at < extent; at++) this.names.push(fields[at]!.trim());
  }

  #isRule(fields: readonly string[]): boolean {
    const line = fields.join('|');
    return this.#dialect.delimiter === '|' && line.includes('---') && /^[-+:| ]*$/.test(line);
  }

  #warnRagged({ length }: readonly string[], line: number, shape: Shape): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const model = this.hasHeader ? 'the header' : 'the first row';
    this.notify(
      `${this.origin.name}, line ${line}: this row has ${counted(length, 'field')} where ${model} has ${shape.most}. All ragged rows are kept; if the table looks wrong, try --delimiter or --skip.`,
    );
  }
}
