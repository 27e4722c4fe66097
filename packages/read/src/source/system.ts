import { TableError } from '@tablewright/core';
import { chunkRanges } from './source.js';

/** Node's modules are not imported, so that text and bytes can be read in a browser. */
export const fs = () => process.getBuiltinModule('node:fs');

export const hasFiles = (): boolean => typeof globalThis.process?.getBuiltinModule === 'function';

/** A failed system call, in the system's own words. */
export function ioFailure(action: string, cause: unknown): TableError {
  const { errno, message = String(cause) }: Partial<NodeJS.ErrnoException> = Object(cause);
  const known = errno && process.getBuiltinModule('node:util').getSystemErrorMap().get(errno);
  return new TableError('IO_FAILED', `Cannot ${action}: ${known ? known[1] : message}.`, { cause });
}

/**
 * What kind of file is open. After a plain `fstatSync` of a pipe, Node 20 reuses its result when it
 * next resolves a module, and so fails to follow symbolic links. The bigint form has its own buffer.
 */
export const statusOf = (file: number) => fs().fstatSync(file, { bigint: true });

/** The first `size` bytes of a file, or as many as it still has. */
export async function* readChunks(file: number, size: number, name: string) {
  for (const [start, end] of chunkRanges(size)) {
    // Lets keys and signals through between chunks.
    if (start > 0) await new Promise(process.getBuiltinModule('node:timers').setImmediate);
    const chunk = Buffer.allocUnsafe(end - start);
    let length = 0;
    try {
      for (let more = 1; more > 0 && length < chunk.length; length += more) {
        more = fs().readSync(file, chunk, length, chunk.length - length, start + length);
      }
    } catch (cause) {
      throw ioFailure(`read ${name}`, cause);
    }
    if (length === 0) return;
    yield chunk.subarray(0, length);
  }
}
