import { TableError } from '@tablewright/core';
import { isInstance } from '@tablewright/core/internal';
import { bytesOf } from './bytes.js';
import { openFile } from './file.js';
import { Pipe } from './pipe.js';
import { bytesSource, type Source } from './source.js';
import { ByteStream, blobChunks, type Chunk, iterate } from './stream.js';
import { hasFiles } from './system.js';

/** A string is always a path, and text is always given as `{ text }`. */
export type TableSource =
  | string
  | URL
  | { readonly text: string }
  | Uint8Array
  | ArrayBuffer
  | Blob
  | AsyncIterable<Chunk>
  | ReadableStream<Chunk>;

const TEXT_HINT = 'Give text as { text }.';
const invalid = (problem: string) => new TableError('INVALID_INPUT', `readTable: ${problem}`);

const isPath = (input: TableSource): input is string | URL =>
  typeof input === 'string' || isInstance(input, URL);

async function openPath(path: string | URL, name: string): Promise<Source> {
  if (typeof path !== 'string' && path.protocol !== 'file:') {
    throw invalid(
      `only a file: URL can be read. Fetch ${path.href}, and give the response's body.`,
    );
  }
  if (/[\r\n]/.test(String(path))) throw invalid(`a string is taken for a path. ${TEXT_HINT}`);
  if (!hasFiles()) throw invalid(`a string is taken for a path, which needs Node. ${TEXT_HINT}`);
  const opened = openFile(path, name);
  return 'stopKeeping' in opened ? opened : new Pipe(name, opened).begin(Infinity);
}

/** The name that a source has of its own. */
export function nameOf(input: TableSource): string | undefined {
  if (isPath(input)) return String(input);
  return isInstance(input, File) ? input.name : undefined;
}

async function openStream(chunks: AsyncIterable<Chunk>, name: string, encoding?: string) {
  const bytes = new ByteStream(chunks);
  const pipe = await new Pipe(name, bytes).begin(Infinity);
  // Text has been decoded already, whatever encoding its file had.
  return Object.assign(pipe, { encoding: encoding && bytes.isText ? 'utf-8' : undefined });
}

/** `encoding` is the one that the user gave, if any. */
export async function openSource(
  input: TableSource,
  name: string,
  encoding?: string,
): Promise<Source> {
  if (isPath(input)) return openPath(input, name);
  const bytes = bytesOf(input);
  if (bytes) return bytesSource(name, bytes);
  const isBlob = isInstance(input, Blob) || isInstance(input, File);
  const stream = isBlob ? blobChunks(input) : Object(input);
  if (typeof stream.text === 'string') {
    return { ...bytesSource(name, new TextEncoder().encode(stream.text)), encoding: 'utf-8' };
  }
  const chunks = 'getReader' in stream ? iterate(stream) : stream;
  if (Symbol.asyncIterator in chunks) return openStream(chunks, name, encoding);
  throw invalid('expected a path, { text }, bytes or a stream.');
}
