import { TableError } from './error.js';
import type { TextOutput } from './terminal.js';

interface NodeStream {
  write(text: string, done: (error?: (Error & { code?: string }) | null) => void): unknown;
  once(event: 'error', listener: () => void): unknown;
}

const isNodeStream = (output: object): output is NodeStream => 'once' in output;

/**
 * Writes text, and resolves once the output has taken it, which gives back-pressure. The result is
 * `false` when the reader of a pipe has gone away, which is no error.
 */
export function print(output: TextOutput, text: string): Promise<boolean> {
  if (!isNodeStream(output)) return Promise.resolve(output.write(text)).then(() => true);
  return new Promise((resolve, reject) => {
    (output as NodeStream).write(text, (cause) => {
      if (!cause) return resolve(true);
      // The stream is about to emit the same error, which would end the process.
      output.once('error', () => {});
      if (cause.code === 'EPIPE' || cause.code === 'ERR_STREAM_DESTROYED') resolve(false);
      else
        reject(new TableError('IO_FAILED', `Cannot write the table: ${cause.message}`, { cause }));
    });
  });
}
