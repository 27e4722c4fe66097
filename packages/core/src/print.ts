import { TableError } from './error.js';
import type { TextOutput } from './terminal.js';

interface NodeStream {
  write(text: string, done: (error?: (Error & { code?: string }) | null) => void): unknown;
  once(event: 'error', listener: () => void): unknown;
}

const isNodeStream = (output: object): output is NodeStream => 'once' in output;

/**
 * Writes text, and resolves once the output is ready for more. The result is `false` when the reader
 * of a pipe has gone away, which is no error.
 */
export function print(output: TextOutput, text: string): Promise<boolean> {
  if (!isNodeStream(output)) return Promise.resolve(output.write(text)).then(() => true);
  return new Promise((resolve, reject) => {
    let waiting = true;
    const ready = (output as NodeStream).write(text, (cause) => {
      if (!cause) return resolve(true);
      const closed = cause.code === 'EPIPE' || cause.code === 'ERR_STREAM_DESTROYED';
      // The stream is about to emit the same error, which is left to it only if nobody else hears.
      if (closed || waiting) output.once('error', () => {});
      if (closed) resolve(false);
      else
        reject(new TableError('IO_FAILED', `Cannot write the table: ${cause.message}`, { cause }));
    });
    waiting = ready === false;
    if (!waiting) resolve(true);
  });
}
