import { TableError } from '@tablewright/core';
import { isOverExpanded, limits, overLimit } from '../limits.js';
import { inflate } from './inflate.js';

/** What a gzip file holds, within the limit. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>, name: string) {
  let packed = 0;
  let unpacked = 0;
  try {
    for await (const chunk of inflate(chunks, (length) => (packed += length))) {
      unpacked += chunk.length;
      if (isOverExpanded(unpacked, packed, limits.unpacked)) {
        throw overLimit(name, limits.unpacked, 'If you trust it, unpack it with "gzip -dc".');
      }
      yield chunk;
    }
  } catch (cause) {
    if (cause instanceof TableError) throw cause;
    const message = `${name} is a gzip file that is damaged or cut short (${(cause as Error).message}).`;
    throw new TableError('INVALID_INPUT', message, { cause });
  }
}
