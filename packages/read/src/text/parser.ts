import { TableError } from '@tablewright/core';
import type { MemoryGuard } from '@tablewright/core/internal';
import { guardMemory, limits, overLimit } from '../limits.js';
import type { Origin } from '../messages.js';

const LONG_RECORD = 64 * 1024;

/** Parses text that comes in pieces. A record that is cut off is read again once more has come. */
export abstract class Parser {
  /** The text just read, unless a value in it is known not to be plain. */
  protected scanned: string | undefined;
  /** The line on which the unread text begins. */
  line = 1;
  encodingDoubt: (() => string) | undefined;
  /** @internal */
  readonly spend: MemoryGuard;

  #unread = '';
  #retryAt = 0;

  /** `plainText` matches a text in which every value is plain. */
  constructor(
    readonly origin: Origin,
    private readonly plainText: RegExp,
  ) {
    this.spend = guardMemory(origin.name);
  }

  /** Reads every whole record, and returns how many characters they took. */
  protected abstract scan(text: string, isLast: boolean): number;

  write(piece: string): void {
    // Joined, not concatenated: the engine reads the characters of a flat string much faster.
    const waits = this.#unread.length + piece.length < this.#retryAt;
    // A character may take two bytes.
    this.spend(
      2 * (waits ? piece.length : this.#unread.length + piece.length),
      2 * this.#unread.length,
    );
    this.#unread = waits ? this.#unread + piece : [this.#unread, piece].join('');
    if (waits) return;
    this.scanned = this.#unread;
    this.#unread = this.#unread.slice(this.scan(this.#unread, false));
    const { length } = this.#unread;
    if (length > limits.record.most) throw overLimit(this.place(this.line), limits.record);
    // Waiting for a long record to double keeps the time linear.
    this.#retryAt = length > LONG_RECORD ? Math.min(length * 2, limits.record.most + 1) : 0;
  }

  end(): void {
    this.scan(this.#unread, true);
  }

  /** Gives a test of whether every value just read is plain: printable ASCII without a bar. */
  plainTest(): () => boolean {
    const { scanned, plainText } = this;
    return () => scanned !== undefined && plainText.test(scanned);
  }

  protected place(line: number): string {
    return `${this.origin.name}, line ${line}`;
  }

  protected fault(line: number, message: string): TableError {
    const doubt = this.encodingDoubt?.() ?? '';
    return new TableError('INVALID_INPUT', `${this.place(line)}: ${message} ${doubt}`.trimEnd());
  }
}
