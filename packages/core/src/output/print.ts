import { TableError } from '../error.js';
import type { TextOutput } from './terminal.js';

type Failure = Error & { code?: string };

interface NodeStream {
  readonly fd?: number;
  readonly writableLength?: number;
  /** Is `fs` for a standard stream that goes to a file. */
  readonly _type?: string;
  write(text: string, done: (error?: Failure | null) => void): unknown;
  once(event: 'error', listener: () => void): unknown;
  listenerCount?(event: 'error'): number;
}

const isNodeStream = (output: object): output is NodeStream => 'once' in output;

const failure = (cause: Failure) =>
  new TableError('IO_FAILED', `Cannot write the table: ${cause.message}`, { cause });

/**
 * Writes text, and resolves once the output has taken all of it. The result is `false` when the
 * reader of a pipe has gone away, which is no error.
 */
export function print(output: TextOutput, text: string): Promise<boolean> {
  if (!isNodeStream(output)) return Promise.resolve(output.write(text)).then(() => true);
  return new Promise((resolve, reject) => {
    if (writeToFile(output, text)) return resolve(true);
    const ready = (output as NodeStream).write(text, (cause) => {
      if (!cause) return resolve(true);
      // The stream is about to emit the same error, which must not end the process as well.
      output.once('error', () => {});
      if (cause.code === 'EPIPE' || cause.code === 'ERR_STREAM_DESTROYED') resolve(false);
      else reject(failure(cause));
    });
    // A `write` that a test has replaced may never call back.
    if (ready !== false && !output.writableLength) resolve(true);
  });
}

let unfinishedWrites = 0;

/**
 * Writes text for a caller that cannot wait. A failure is thrown at once if it can be, and else goes
 * to the stream's error listeners or is an unhandled rejection.
 */
export function printNow(output: TextOutput, text: string): void {
  if (!isNodeStream(output)) return void output.write(text);
  if (writeToFile(output, text)) return;
  const isHeard = output.listenerCount?.('error');
  const written = print(output, text).catch((error) => {
    if (!isHeard) throw error;
  });
  if (!output.writableLength || output.fd !== 1) return;
  if (unfinishedWrites++ === 0) process.on('exit', reportUnfinished);
  written.finally(() => --unfinishedWrites || process.off('exit', reportUnfinished));
}

function reportUnfinished(): void {
  if (!process.stdout.writableLength) return;
  process.exitCode ||= 1;
  console.error(
    'Tablewright: the program exited before a table was fully written. Set process.exitCode instead of calling process.exit().',
  );
}

/** Node ignores a short write to a standard stream that is a file, as when the disk fills up. */
function writeToFile(output: NodeStream, text: string): boolean {
  // A replaced `write` means that something is capturing the output.
  if (output._type !== 'fs' || !process.getBuiltinModule || Object.hasOwn(output, 'write'))
    return false;
  try {
    process.getBuiltinModule('node:fs').writeFileSync(output.fd!, text);
    return true;
  } catch (cause) {
    throw failure(cause as Failure);
  }
}
