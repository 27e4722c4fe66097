import { type Notify, toLine } from './messages.js';
import { Progress } from './progress.js';
import type { Streams } from './streams.js';

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** All that one run says to its user: the result, notices and progress. */
export class Session {
  readonly progress: Progress;

  readonly #known = new Set<string>();
  /** Notices wait for the end, where a long table does not scroll them away. */
  #waiting: string[] | undefined = [];

  constructor(readonly streams: Streams) {
    this.progress = new Progress(() => streams.stderr);
  }

  /** Input may be read several times, so a notice counts only once. */
  readonly notify: Notify = (message) => {
    if (this.#known.has(message)) return;
    this.#known.add(message);
    if (this.#waiting) this.#waiting.push(message);
    else this.say(message);
  };

  /** Prints the notices so far, and later ones as they come. */
  releaseNotices(): void {
    this.progress.clear();
    for (const message of this.#waiting ?? []) this.say(message);
    this.#waiting = undefined;
  }

  say(message: string): void {
    this.progress.clear();
    this.streams.stderr.write(toLine(message));
  }

  /** Writes to standard output no faster than it is read, and stops quietly if it is closed. */
  async print(chunks: Chunks): Promise<void> {
    for await (const chunk of chunks) if (!(await this.streams.write(chunk))) return;
  }
}
