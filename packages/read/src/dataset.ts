import { CELL_BYTES } from '@tablewright/core/internal';
import { checkDensity } from './limits.js';
import type { Parser } from './text/parser.js';

/** A row's values as typed. It may be shorter than the table is wide. */
export type TextRow = string[] & {
  /**
   * Where the input has types of its own, which values are not strings. Their text is JSON, or
   * blank for `null`.
   */
  literals?: boolean[];
};

/** Rows that were read together, and so can be tested for plain text all at once. */
export type Batch = TextRow[] & { isPlain?(): boolean };

/** A table that can be read from the top any number of times, a batch of rows at a time. */
export interface Dataset {
  /** A name for each column, perhaps empty. The list grows when a later row brings a new column. */
  readonly names: readonly string[];
  /** A later row may bring a name, as a JSON record does. */
  readonly gainsNames?: boolean;
  readonly hasHeader: boolean;
  /** The likelier meaning of a mark that could also separate thousands. */
  readonly likelyDecimalMark: '.' | ',';
  read(): AsyncIterable<Batch>;
  /** A quicker reading that finds every name and error, but may leave out rows. */
  skim?(): AsyncIterable<Batch>;
}

/** Text that can be read from the top any number of times. */
export interface Text {
  /** The number of its first line, which is not 1 if some were skipped. */
  readonly firstLine: number;
  read(): AsyncIterable<string>;
  /** Names the encoding if it was guessed, since a wrong guess can make sound text look broken. */
  encodingDoubt?(): string;
}

const LONGEST_PIECE = 64 * 1024;
/** A piece may have a row for every few characters, so a wide table is read in short pieces. */
const PIECE_CELLS = 4_000_000;

/** Feeds text to a parser, and gives the rows that each piece completes. */
export async function* parseBatches(
  text: Text,
  names: readonly string[],
  start: (add: (row: TextRow) => void) => Parser,
): AsyncGenerator<Batch> {
  let batch: TextRow[] = [];
  let rows = 0;
  let characters = 0;
  const parser = start((row) => {
    batch.push(row);
    checkDensity(parser.origin.name, ++rows * names.length, characters);
    parser.spend((row.length + 1) * CELL_BYTES);
  });
  parser.line = text.firstLine;
  parser.encodingDoubt = text.encodingDoubt;
  for await (const chunk of text.read()) {
    for (let at = 0; at < chunk.length; ) {
      const piece = chunk.slice(at, at + Math.min(LONGEST_PIECE, PIECE_CELLS / names.length));
      at += piece.length;
      characters += piece.length;
      parser.write(piece);
      if (batch.length === 0) continue;
      const full = Object.assign(batch, { isPlain: parser.plainTest() });
      batch = [];
      yield full;
    }
  }
  parser.end();
  if (batch.length > 0) yield batch;
}
