import { storedDateText } from './dates.js';
import { unescaped } from './strings.js';
import type { Workbook } from './workbook.js';

/** A cell as the file has it. */
export interface StoredCell {
  readonly type: string;
  readonly style: number;
  hasFormula: boolean;
  /** The text of its `<v>`, if it has one. */
  value: string | undefined;
}

/** Excel works to this many digits. Any beyond them are left over from binary fractions. */
const EXCEL_DIGITS = 15;

/** What a cell holds. A date or a code is text. */
export function contentOf(
  { type, style, value }: StoredCell,
  { strings, formats }: Workbook,
): string | number | boolean {
  if (!value) return '';
  if (type === 'str' || type === 'inlineStr') return unescaped(value);
  const trimmed = value.trim();
  if (trimmed === '' || type === 'e') return trimmed;
  if (type === 'b') return !/^(?:0|false)$/i.test(trimmed);
  if (type === 'd') return storedDateText(trimmed);
  const number = Number(trimmed);
  if (type === 's') {
    if (strings[number] === undefined) throw new Error('a cell refers to a string that is missing');
    return strings[number];
  }
  if (!Number.isFinite(number)) return value;
  const formatted = formats[style]?.(number);
  if (formatted !== undefined) return formatted;
  const isExact = trimmed.length <= EXCEL_DIGITS || Number.isSafeInteger(number);
  return isExact ? number : Number(number.toPrecision(EXCEL_DIGITS));
}
