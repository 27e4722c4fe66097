import { TableError } from '@tablewright/core';
import { limits, overLimit } from './limits.js';

/** Where a text comes from, for messages. */
export interface Origin {
  readonly name: string;
  readonly firstLine: number;
}

const LONG_RECORD = 64 * 1024;

/** Parses text that comes in pieces. A record that is cut off is read again once more has come. */
export abstract class Parser {
  /** Every value just read is printable ASCII without a bar, so its length tells all about it. */
  isPlain = false;
  /** The line on which the unread text begins. */
  protected line: number;

  #unread = '';
  #retryAt = 0;

  /** `unusual` finds what in the text may make a value other than plain. */
  constructor(
    private readonly origin: Origin,
    private readonly unusual: RegExp,
  ) {
    this.line = origin.firstLine;
  }

  /** Reads every whole record, and returns how many characters they took. */
  protected abstract scan(text: string, isLast: boolean): number;

  write(piece: string): void {
    // Joined, not concatenated: the engine reads the characters of a flat string much faster.
    const waits = this.#unread.length + piece.length < this.#retryAt;
    this.#unread = waits ? this.#unread + piece : [this.#unread, piece].join('');
    if (waits) return;
    this.isPlain = !this.unusual.test(this.#unread);
    this.#unread = this.#unread.slice(this.scan(this.#unread, false));
    const { length } = this.#unread;
    if (length > limits.record.most) throw overLimit(this.place(this.line), limits.record);
    // Waiting for a long record to double keeps the time linear.
    this.#retryAt = length > LONG_RECORD ? Math.min(length * 2, limits.record.most + 1) : 0;
  }

  end(): void {
    this.isPlain = false;
    this.scan(this.#unread, true);
  }

  protected place(line: number): string {
    return `${this.origin.name}, line ${line}`;
  }

  protected fault(line: number, message: string): TableError {
    return new TableError('INVALID_INPUT', `${this.place(line)}: ${message}`);
  }
}
