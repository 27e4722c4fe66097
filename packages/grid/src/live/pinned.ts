import {
  aside,
  BEGIN,
  down,
  END,
  ERASE_DOWN,
  freshLine,
  overwrite,
  RESTORE_CURSOR,
  SAVE_CURSOR,
  up,
} from './escapes.js';
import type { OpenLine } from './open-line.js';
import { columnsOf, type Placement, rowsOf, type Screen } from './screen.js';
import { startWatchdog, type Watchdog } from './watchdog.js';

/** Terminals ignore a scroll region of fewer rows. */
const LEAST_SCROLLING_ROWS = 2;
/** Erasing in the display, as readline does at each Backspace, takes the pinned lines too. */
const ERASES_SCREEN = /\x1b(?:\[[02]?J|c)/;

const scrollAll = () => `${SAVE_CURSOR}\x1b[r${RESTORE_CURSOR}`;

/** Scrolls as far as it takes to have so many rows under the cursor's line. */
const makeRoom = (rows: number) => scrollAll() + down(rows) + up(rows);

/** Gives back the whole screen. It harms no prompt that a shell has already written. */
const unpin = () => scrollAll() + down(1) + aside(ERASE_DOWN) + up(1);

/**
 * Keeps lines in the bottom rows of a screen. The rows above are a scroll region, in which the cursor
 * stays, so the terminal itself keeps all other output clear, whoever writes it. A region that starts
 * at the top row scrolls into the history as the whole screen does.
 */
export class Pinned implements Placement {
  #shown: readonly string[] = [];
  #isInPlace = true;

  /** Gives nothing where the screen could not be restored after a signal. */
  static open(screen: Screen, line: OpenLine): Pinned | undefined {
    if (screen.fd === undefined || (screen.rows ?? 0) <= LEAST_SCROLLING_ROWS) return undefined;
    const watchdog = startWatchdog(screen.fd, unpin());
    return watchdog && new Pinned(screen, line, watchdog);
  }

  private constructor(
    private readonly screen: Screen,
    private readonly line: OpenLine,
    private readonly watchdog: Watchdog,
  ) {}

  get room(): number {
    return Math.max(0, rowsOf(this.screen) - LEAST_SCROLLING_ROWS);
  }

  show(lines: readonly string[]): void {
    if (!this.#isInPlace || lines.join('\n') !== this.#shown.join('\n')) this.#draw(lines);
  }

  /** Each drawing is whole and sets the region anew, as anything may have happened since the last. */
  #draw(lines: readonly string[]): void {
    const height = lines.length;
    const columns = columnsOf(this.screen);
    const drawing = lines.map((line) => overwrite(line, columns)).join('\x1b[E');
    const erasure = this.#isInPlace && height === this.#shown.length ? '' : unpin();
    this.#shown = lines;
    this.#isInPlace = true;
    if (height === 0) {
      this.#write(erasure);
      this.watchdog.writeAtDeath('');
      return;
    }

    // By the time that the watchdog writes, the shell may have too, so the lines go above the cursor's.
    const inserted = aside(`\x1b[${height}L\r${drawing}`);
    this.watchdog.writeAtDeath(unpin() + makeRoom(height) + inserted + down(height));
    const above = rowsOf(this.screen) - height;
    this.#write(erasure + makeRoom(height) + aside(`\x1b[1;${above}r\x1b[${above + 1}H${drawing}`));
  }

  pass(text: string, write: () => unknown): unknown {
    const result = write();
    this.line.add(text);
    if (ERASES_SCREEN.test(text)) this.#draw(this.#shown);
    return result;
  }

  print(lines: readonly string[]): void {
    this.#draw([]);
    this.#write(freshLine(columnsOf(this.screen)));
    this.screen.write(`${lines.join('\r\n')}\r\n`);
  }

  invalidate(cause: 'resize' | 'resume'): void {
    if (cause === 'resume') this.line.close();
    this.#isInPlace = false;
  }

  close(): void {
    this.show([]);
    this.watchdog.stop();
  }

  /** Goes past whatever has wrapped `write`: a spinner or a log file would take a drawing for output. */
  #write(text: string): void {
    if (!text) return;
    const { write } = Object.getPrototypeOf(this.screen) as Partial<Screen>;
    const start = this.line.endIfFull(columnsOf(this.screen));
    (write ?? this.screen.write).call(this.screen, BEGIN + start + text + END);
  }
}
