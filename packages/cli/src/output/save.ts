import { constants } from 'node:os';
import { saveFile } from '@tablewright/core/save-file';
import type { Job } from '../job.js';
import type { Chunks } from '../terminal/session.js';

export { isDevice } from '@tablewright/core/save-file';

/** Those that end a process, and that a person, a terminal or a time limit sends. */
const SIGNALS = (
  ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK', 'SIGALRM', 'SIGUSR2', 'SIGXCPU'] as const
).filter((signal) => signal in constants.signals);

/** A signal's own way of ending the process would skip the clean-up of the unfinished file. */
const exit = (signal: NodeJS.Signals) => process.exit(128 + constants.signals[signal]);

/** Writes a file completely or not at all, even when interrupted. */
export async function save(path: string, chunks: Chunks, input: Job['source']): Promise<void> {
  async function* thenClosing() {
    yield* chunks;
    // The file may be one of the inputs, and Windows does not replace a file that is open.
    input.close();
  }
  for (const signal of SIGNALS) process.on(signal, exit);
  try {
    await saveFile(path, thenClosing());
  } finally {
    for (const signal of SIGNALS) process.off(signal, exit);
  }
}
