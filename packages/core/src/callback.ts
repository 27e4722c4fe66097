import { TableError } from './error.js';
import { formatValue } from './value.js';

/** Runs a callback of the caller. `place` names where, if it throws. */
export function runCallback<Result>(callback: () => Result, place: () => string): Result {
  try {
    return callback();
  } catch (cause) {
    throw new TableError(
      'CALLBACK_FAILED',
      `${place()}: a callback failed. ${formatValue(cause)}`,
      { cause },
    );
  }
}
