import { printNow, type TextOutput } from '@tablewright/core';

interface Pipe extends TextOutput {
  readonly fd?: number;
  readonly writableLength?: number;
  readonly _handle?: { setBlocking?(isBlocking: boolean): unknown } | null;
}

let callbacks: readonly (() => void)[] = [];

function runCallbacks(): void {
  const faults: unknown[] = [];
  for (const callback of callbacks) {
    try {
      callback();
    } catch (fault) {
      faults.push(fault);
    }
  }
  if (faults.length > 0) throw faults[0];
}

/** Has a function called when the process exits, and returns what cancels that. All share one listener. */
export function atExit(callback: () => void): () => void {
  if (callbacks.length === 0) globalThis.process?.on('exit', runCallbacks);
  callbacks = [...callbacks, callback];
  return () => {
    callbacks = callbacks.filter((other) => other !== callback);
    if (callbacks.length === 0) globalThis.process?.off('exit', runCallbacks);
  };
}

/** Prints text whole even if the process exits next, when Node drops what a pipe has not taken. */
export function printWhole(output: Pipe, text: string): void {
  const { fd, _handle: pipe, writableLength: queued } = output;
  // While the program goes on, a stream gets to the end of its queue by itself.
  const mustBlock = fd !== undefined && pipe?.setBlocking && (!queued || isExiting());
  if (mustBlock) pipe.setBlocking?.(true);
  if (mustBlock && queued) writePastQueue(fd, text);
  else printNow(output, text);
}

const isExiting = () => (process as { _exiting?: boolean })._exiting;

/** The output that is stuck in the queue may have been cut off in mid-line. */
function writePastQueue(fd: number, text: string): void {
  try {
    process.getBuiltinModule('node:fs').writeFileSync(fd, `\n${text}`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}
