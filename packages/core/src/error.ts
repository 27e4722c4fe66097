import { CONTROL_PATTERN, controlSign } from './controls.js';

/** What went wrong. Codes are stable; messages may be reworded. */
export type TableErrorCode =
  /** An option, attribute or column setting that does not exist. */
  | 'UNKNOWN_OPTION'
  /** A known option with a value it cannot take, or options that contradict each other. */
  | 'INVALID_OPTION'
  /** Data of the wrong shape, or a file that cannot be understood. */
  | 'INVALID_INPUT'
  /** A column name or key that the table does not have. */
  | 'UNKNOWN_COLUMN'
  /** A method called when it cannot apply, such as naming columns after adding rows. */
  | 'INVALID_CALL'
  /** A formatter or other function of the caller threw; see `cause`. */
  | 'CALLBACK_FAILED'
  /** Under `strict`, the table uses a feature that the renderer does not declare. */
  | 'UNSUPPORTED_FEATURE'
  /** The table cannot be drawn in the width given. */
  | 'TOO_NARROW'
  /** A stated limit on spans or sizes was passed. */
  | 'LIMIT_EXCEEDED'
  /** The result is longer than a string can be. */
  | 'OUTPUT_TOO_LARGE'
  /** A streamed row brings a column that the rows before it did not have. */
  | 'LATE_COLUMN'
  /** A file could not be read or written; see `cause`. */
  | 'IO_FAILED'
  /** An optional package is needed and not installed. */
  | 'MISSING_PACKAGE';

const BRAND = Symbol.for('tablewright.error');

/** The one error that Tablewright throws. Its message names the cause and how to fix it. */
export class TableError extends Error {
  override readonly name = 'TableError';
  readonly code: TableErrorCode;

  constructor(code: TableErrorCode, message: string, options?: { cause?: unknown }) {
    // A message quotes keys and file names, which may hold anything.
    super(`${message}`.replace(new RegExp(CONTROL_PATTERN, 'gu'), controlSign), options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A small entry has its own copy of this class, and `instanceof` knows the errors of every copy. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass, when one is asked about
    return this === TableError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}
