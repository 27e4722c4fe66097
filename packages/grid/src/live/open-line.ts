import { displayWidth, stripAnsi } from '@tablewright/core';

const COLORS = /\x1b\[[\d;:]*m/g;

/** What is known of the line that the program has begun to write, and not ended. */
export class OpenLine {
  isOpen = false;
  /** `NaN` once the cursor has been moved by anything but plain text. */
  width = 0;

  add(text: string): void {
    const start = text.lastIndexOf('\n') + 1;
    if (start > 0) this.close();
    const added = text.slice(start).replace(COLORS, '');
    this.isOpen ||= stripAnsi(added) !== '';
    this.width += /\p{Cc}/u.test(added) ? Number.NaN : displayWidth(added);
  }

  close(): void {
    this.isOpen = false;
    this.width = 0;
  }

  /**
   * Ends a line that exactly fills the screen's width. Its cursor is waiting to wrap, which terminals
   * forget when it is moved, so the next character would replace the last.
   */
  endIfFull(columns: number): string {
    if (this.width === 0 || this.width % columns !== 0) return '';
    this.close();
    return '\r\n';
  }
}
