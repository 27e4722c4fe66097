import { bytesOf } from './bytes.js';

export type Chunk = Uint8Array | ArrayBuffer | string;

/** Not every browser can iterate a stream. */
export async function* iterate<Item>(stream: ReadableStream<Item>): AsyncGenerator<Item> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel();
  }
}

/** jsdom's blobs can be read only by a `FileReader`. */
export async function* blobChunks(blob: Blob): AsyncGenerator<Chunk> {
  if (typeof blob.stream === 'function') return yield* iterate(blob.stream());
  const reader = new (Reflect.get(globalThis, 'FileReader'))();
  await new Promise((resolve) => {
    reader.onloadend = resolve;
    reader.readAsArrayBuffer(blob);
  });
  if (reader.error) throw reader.error;
  yield reader.result;
}

/** Gives text as UTF-8, and bytes as copies, since their buffer may be used again for the next. */
export class ByteStream implements AsyncIterable<Uint8Array> {
  /** Whether the chunks so far have all been text. */
  isText = true;

  constructor(private readonly chunks: AsyncIterable<Chunk>) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    // A character may be cut between two chunks of text.
    let half = '';
    for await (const chunk of this.chunks) {
      if (typeof chunk === 'string') {
        const text = half + chunk;
        half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
        yield new TextEncoder().encode(half ? text.slice(0, -1) : text);
      } else {
        const bytes = bytesOf(chunk);
        if (!bytes) throw new Error('it gives neither bytes nor text');
        this.isText = false;
        yield new Uint8Array(bytes);
      }
    }
  }
}

const ignore = () => {};

/** A Node stream that fails with no listener ends the process. Given one, it throws when it is read. */
export function deferErrors(input: unknown): void {
  Object(input).on?.('error', ignore);
}

/** Closes a stream that will not be read. Any other input is left alone. */
export function discard(input: unknown): void {
  const stream = Object(input);
  if ('getReader' in stream) stream.cancel().catch(ignore);
  else stream.destroy?.();
}
