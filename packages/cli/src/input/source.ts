import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { TableError } from '@tablewright/core';

/** Bytes that can be read from the start any number of times. */
export interface Source {
  /** What messages call it. */
  readonly name: string;
  readonly size?: number;
  /** The writer was still at work when the wait for the first chunk ran out. */
  readonly trickles: boolean;
  /** The first chunk is the largest, since encoding and format are recognised from it. */
  read(): AsyncIterable<Buffer>;
  /** Says that the next reading is the last, so nothing more need be kept for another. */
  stopKeeping(): void;
  close(): void;
}

/** As much of a source as reading it takes. */
export type Readable = Pick<Source, 'name' | 'trickles' | 'read'>;

export const FIRST_CHUNK_BYTES = 256 * 1024;
const CHUNK_BYTES = 64 * 1024;

/** A failed system call, in the system's own words. */
export function ioFailure(action: string, cause: unknown): TableError {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  return new TableError('IO_FAILED', `Cannot ${action}: ${reason}.`, { cause });
}

/**
 * What kind of file is open. After a plain `fstatSync` of a pipe, Node 20 reuses its result when it
 * next resolves a module, and so fails to follow symbolic links. The bigint form has its own buffer.
 */
export const statusOf = (file: number) => fstatSync(file, { bigint: true });

/** The first `size` bytes of a file, so that every reading of a growing file sees the same. */
export async function* readChunks(file: number, size: number, name: string) {
  for (let at = 0; at < size; ) {
    // Lets keys and signals through between chunks.
    if (at > 0) await new Promise(setImmediate);
    const chunk = Buffer.allocUnsafe(Math.min(at > 0 ? CHUNK_BYTES : FIRST_CHUNK_BYTES, size - at));
    let length: number;
    try {
      length = readSync(file, chunk, 0, chunk.length, at);
    } catch (cause) {
      throw ioFailure(`read ${name}`, cause);
    }
    if (length === 0) return;
    at += length;
    yield chunk.subarray(0, length);
  }
}

/** Opens a path. One that can be read only once, such as a named pipe, comes back as a stream. */
export function openFile(path: string): Source | AsyncIterable<Buffer> {
  let file: number;
  try {
    file = openSync(path, 'r');
  } catch (cause) {
    throw ioFailure(`read ${path}`, cause);
  }
  const stats = statusOf(file);
  const size = Number(stats.size);
  if (stats.isDirectory()) {
    closeSync(file);
    throw new TableError('IO_FAILED', `Cannot read ${path}: it is a folder. Name a file in it.`);
  }
  if (!stats.isFile() || size === 0) return createReadStream(path, { fd: file });
  return {
    name: path,
    size,
    trickles: false,
    read: () => readChunks(file, size, path),
    stopKeeping() {},
    close: () => closeSync(file),
  };
}
