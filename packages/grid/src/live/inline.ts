import { displayWidth } from '@tablewright/core';
import { sum } from '@tablewright/core/internal';
import { aside, BEGIN, down, END, ERASE_DOWN, freshLine, overwrite, up } from './escapes.js';
import type { OpenLine } from './open-line.js';
import { columnsOf, type Placement, rowsOf, type Screen } from './screen.js';

/**
 * Keeps lines right under the other output, by taking them away for each write that it is told of.
 * The cursor rests below them, in the column where that output left it.
 */
export class Inline implements Placement {
  #shown: readonly string[] = [];
  #isWriting = false;
  /** The cursor may be in a line that was begun unseen. */
  #isNew = true;

  constructor(
    private readonly screen: Screen,
    private readonly line: OpenLine,
  ) {}

  get room(): number {
    return Math.max(1, rowsOf(this.screen) - (this.line.isOpen ? 2 : 1));
  }

  show(lines: readonly string[]): void {
    if (lines.join('\n') !== this.#shown.join('\n')) this.#write(BEGIN + this.#paint(lines) + END);
  }

  pass(text: string, write: () => unknown): unknown {
    if (this.#isWriting) return write();
    const lines = this.#shown;
    this.#write(BEGIN + this.#erase());
    try {
      return write();
    } finally {
      this.line.add(text);
      this.#write(this.line.endIfFull(columnsOf(this.screen)) + this.#paint(lines) + END);
    }
  }

  print(lines: readonly string[]): void {
    const start =
      this.#erase() + (this.line.width > 0 ? '\r\n' : freshLine(columnsOf(this.screen)));
    this.line.close();
    this.#write(`${BEGIN}${start}${lines.join('\r\n')}\r\n${END}`);
  }

  invalidate(cause: 'resize' | 'resume'): void {
    this.line.close();
    // The shell has written under the lines while the program was stopped, so they are left there.
    if (cause === 'resume') this.#shown = [];
    else this.#write(`${this.#erase()}\r`);
  }

  close(): void {
    this.show([]);
  }

  /** Only changed lines are written, and over the old ones, so nothing is ever blank in between. */
  #paint(lines: readonly string[]): string {
    if (lines.length === 0) return this.#erase();
    const [before, columns] = [this.#shown, columnsOf(this.screen)];
    const start = this.#isNew && !this.line.isOpen ? freshLine(columns) : '';
    const growth = lines.length - before.length + Number(this.line.isOpen && before.length === 0);
    const rewritten = lines.map((line, at) =>
      line === before[at] ? '\n' : `${overwrite(line, columns)}\r\n`,
    );
    this.#shown = lines;
    this.#isNew = false;
    const leftOver = growth < 0 ? '\x1b[J' : '';
    const drawing = `\r${up(lines.length)}${rewritten.join('')}${leftOver}`;
    return start + down(growth) + up(-growth) + aside(drawing);
  }

  /** Removes the lines, and puts the cursor back where other output had left it. */
  #erase(): string {
    // Terminals rewrap their lines when they are made narrower.
    const columns = columnsOf(this.screen);
    const rows = sum(this.#shown.map((line) => Math.ceil(displayWidth(line) / columns) || 1));
    this.#shown = [];
    return rows > 0 ? up(rows) + aside(ERASE_DOWN) + up(Number(this.line.isOpen)) : '';
  }

  #write(text: string): void {
    this.#isWriting = true;
    try {
      this.screen.write(text);
    } finally {
      this.#isWriting = false;
    }
  }
}
