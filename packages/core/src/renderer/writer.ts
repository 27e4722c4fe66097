import { memoryGuard } from '../memory.js';
import type { ColumnModel, Section } from '../model/model.js';
import { append, nextChunk } from '../plain/chunks.js';

/** Writes one table from top to bottom, which is what lets a renderer stream. */
export interface TableWriter {
  /** Everything above the first body row. */
  readonly head: string;
  /** One body row. Rows come in order; in a stream they come in many sections. */
  row(section: Section, index: number): string;
  /** Everything below the last body row. Return pieces if that may be long. */
  foot(footer: Section): string | Iterable<string>;
  /**
   * Is told of columns that a later batch of a stream brings, before its rows. A writer that cannot
   * take them leaves this out, and such a row is then a `LATE_COLUMN` error.
   */
  addColumns?(columns: readonly ColumnModel[]): void;
}

/** The rows of a section in chunks of a bounded size. */
export function* writeRows(writer: Pick<TableWriter, 'row'>, section: Section): Generator<string> {
  for (let index = 0, count = 0; index < section.texts.length; count++) {
    const [chunk, next] = nextChunk(writer, section, index, count);
    index = next;
    if (chunk) yield chunk;
  }
}

export function* writeFoot(writer: TableWriter, footer: Section): Generator<string> {
  const foot = writer.foot(footer);
  for (const chunk of typeof foot === 'string' ? [foot] : foot) if (chunk) yield chunk;
}

/** A whole table in chunks. */
export function* writeTable(
  writer: TableWriter,
  table: { readonly body: Section; readonly footer: Section },
): Generator<string> {
  if (writer.head) yield writer.head;
  yield* writeRows(writer, table.body);
  yield* writeFoot(writer, table.footer);
}

/** The chunks as one string, unless that would be too long to hold. */
export function joinChunks(chunks: Iterable<string>): string {
  const guard = memoryGuard('OUTPUT_TOO_LARGE');
  let text = '';
  for (const chunk of chunks) text = append(text, chunk, guard);
  return text;
}
