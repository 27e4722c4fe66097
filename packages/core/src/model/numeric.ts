import { holdsNumbers } from '../plain/numeric.js';
import type { Section } from './model.js';

/** Whether a column holds numbers, or money or text that spells them, and otherwise only blanks and labels. */
export function isNumericColumn({ values, details }: Section, column: number): boolean {
  return holdsNumbers(values, column, (index) => {
    const row = details.get(index);
    return Boolean(row?.role) || (row?.cells[column]?.colSpan ?? 1) > 1;
  });
}
