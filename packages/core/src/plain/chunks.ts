import { TableError } from '../error.js';
import { type MemoryGuard, memoryGuard } from '../memory.js';
import type { PlainSection, PlainTable } from './table.js';

/** A `TableWriter` that needs no more than a plain table. */
export interface PlainWriter {
  readonly head: string;
  row(section: PlainSection, index: number): string;
  foot(footer: PlainSection): string;
}

const CHUNK_LENGTH = 16_384;
/** In a table of fewer chunks than this, joining each one costs more than it saves. */
const FEW_CHUNKS = 6;

/** The rows from `from` on as a chunk of a bounded size, after `count` others, and the next row. */
export function nextChunk<Section extends PlainSection>(
  writer: { row(section: Section, index: number): string },
  section: Section,
  from: number,
  count: number,
): [chunk: string, next: number] {
  const { length } = section.texts;
  let chunk = '';
  let index = from;
  while (index < length && chunk.length < CHUNK_LENGTH) chunk += writer.row(section, index++);
  // Reading a character makes the engine join the pieces now, so they are collected young.
  if (count >= FEW_CHUNKS) chunk.charCodeAt(0);
  return [chunk, index];
}

/** Adds a chunk to a text. Its first reader makes the engine copy it, at two bytes a character. */
export function append(text: string, chunk: string, guard: MemoryGuard): string {
  guard(2 * chunk.length, 2 * (text.length + chunk.length));
  return text + chunk;
}

/** A whole table as one string. Opening a writer draws its head, which may itself be too long. */
export const joinTable = (
  open: () => PlainWriter,
  { body, footer }: Pick<PlainTable, 'body' | 'footer'>,
): string =>
  withinStringLimit(() => {
    const guard = memoryGuard('OUTPUT_TOO_LARGE');
    const writer = open();
    let text = writer.head;
    for (let index = 0, count = 0; index < body.texts.length; count++) {
      const [chunk, next] = nextChunk(writer, body, index, count);
      text = append(text, chunk, guard);
      index = next;
    }
    return text + writer.foot(footer);
  });

/** Runs `build`, explaining the engine's refusal to make a string that long. */
export function withinStringLimit<Output>(build: () => Output): Output {
  try {
    return build();
  } catch (cause) {
    const overlong = /^(Invalid string length|allocation size overflow|Out of memory)$/;
    if (!overlong.test((cause as Error)?.message)) throw cause;
    const message = 'The table is too large for one string. Use stream() instead of render().';
    throw new TableError('OUTPUT_TOO_LARGE', message, { cause });
  }
}

/** The same for an API without `stream()`. Where an error would advise that, it says `message`. */
export function withinLimitsOrSay<Output>(message: string, build: () => Output): Output {
  try {
    return withinStringLimit(build);
  } catch (cause) {
    if (!(cause instanceof TableError && cause.message.includes(' stream()'))) throw cause;
    throw new TableError(cause.code, message, { cause });
  }
}
