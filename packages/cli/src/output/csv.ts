import type { CsvOptions } from '@tablewright/csv';
import { type Notify, quoted } from '../terminal/messages.js';

/** What the `csv` renderer needs to keep a file's data, and to tell where it has not. */
export function csvOptions(keepControls: boolean, notify: Notify): CsvOptions {
  let hasNotified = false;
  return {
    keepControls,
    onGuard(text) {
      if (hasNotified) return;
      hasNotified = true;
      notify(
        `Added ' to ${quoted(text)} and any other value that a spreadsheet could run as a formula. -O formulaGuard=false leaves them as they are.`,
      );
    },
  };
}
