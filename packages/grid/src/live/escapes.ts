import { displayWidth } from '@tablewright/core';

export const SAVE_CURSOR = '\x1b7';
export const RESTORE_CURSOR = '\x1b8';
const ERASE_LINE = '\r\x1b[K';

/** Erases the cursor's line and all below. Erasing from the very corner would make tmux keep them as history. */
export const ERASE_DOWN = '\r\x1b[K\x1b[C\x1b[J\r';

/** Moves up, in the same column. */
export const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');

/** Moves down, in the same column, and scrolls at the bottom. */
export const down = (rows: number): string => '\x1bD'.repeat(Math.max(0, rows));

// The terminal shows what lies between these all at once, if it can.
export const BEGIN = '\x1b[?2026h';
export const END = '\x1b[?2026l';

/**
 * Draws, and then puts back the cursor and its colours. Wrapping is off, so that a line which the
 * terminal measures as wider cannot push the others down.
 */
export const aside = (drawing: string): string =>
  `${SAVE_CURSOR}\x1b[m\x1b[?7l${drawing}\x1b[?7h${RESTORE_CURSOR}`;

/** Writes over a line. After a full one the cursor is still on its last character, which erasing would take. */
export const overwrite = (line: string, columns: number): string =>
  displayWidth(line) < columns ? `${line}\x1b[K` : line;

/**
 * Starts a new line unless the cursor is at the start of one, without knowing where it is: only from
 * the first column do the two spaces not wrap.
 */
export const freshLine = (columns: number): string =>
  `\x1b[${Math.max(1, columns - 2)}C  ${ERASE_LINE}`;
