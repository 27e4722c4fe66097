import type { TableModel } from '@tablewright/core';
import { numberOf } from './values.js';

/** A number between at most a few signs or letters, such as `-$1,234.50`, `+12 %` or `3.0 kg`. */
const DECORATED =
  /^([-+]?)([^\d\-"\\]{0,4}?)(-?)(\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d{1,20}))?([^\d"\\]{0,4})$/;

/** How a text writes its number. */
interface Pattern {
  prefix: string;
  /** The code of what follows the digits. */
  suffix: string;
  /** The code of the digits before the point. */
  whole: string;
  /** The fewest and the most digits after the point. */
  decimals: [number, number];
  isMinusAfterPrefix: boolean;
  /** Whether a plus stands before a number above zero, and before zero. */
  hasPlus: boolean;
  zeroHasPlus: boolean;
}

const quoted = (text: string) => text && `"${text}"`;

function patternOf(number: number, text: string): Pattern | undefined {
  const parts = DECORATED.exec(text);
  if (!parts || /[\0-\x1f\x7f-\x9f]/.test(text)) return undefined;
  const [, sign, prefix = '', innerMinus = '', whole = '', fraction = '', suffix = ''] = parts;
  if (sign && innerMinus) return undefined;
  if ((sign === '-' || innerMinus === '-') !== number < 0) return undefined;

  const shown = Number(`${whole.replaceAll(',', '')}.${fraction}`);
  const isRounded = (size: number) => Math.abs(size - shown) <= 0.500001 / 10 ** fraction.length;
  const isPercent = suffix.endsWith('%') && isRounded(Math.abs(number) * 100);
  if (!isPercent && !isRounded(Math.abs(number))) return undefined;

  return {
    prefix,
    suffix: isPercent ? `${quoted(suffix.slice(0, -1))}%` : quoted(suffix),
    whole: whole.includes(',') ? '#,##0' : whole[0] === '0' ? '0'.repeat(whole.length) : '0',
    decimals: [fraction.length, fraction.length],
    isMinusAfterPrefix: Boolean(innerMinus && prefix),
    hasPlus: sign === '+',
    zeroHasPlus: sign === '+' && number === 0,
  };
}

function codeOf(pattern: Pattern): string {
  const [fewest, most] = pattern.decimals;
  // With only optional decimals, Excel would end a whole number in a point.
  const fraction = '0'.repeat(fewest || most).padEnd(most, '#');
  const prefix = quoted(pattern.prefix);
  const tail = pattern.whole + (fraction && `.${fraction}`) + pattern.suffix;
  const code = prefix + tail;
  const negative = pattern.isMinusAfterPrefix ? `${prefix}-${tail}` : `-${code}`;
  if (pattern.hasPlus) return `+${code};${negative}${pattern.zeroHasPlus ? '' : `;${code}`}`;
  return pattern.isMinusAfterPrefix ? `${code};${negative}` : code;
}

/** A format code with which Excel shows `number` as `text`, if there is a plain one. */
export function formatShowing(number: number, text: string): string | undefined {
  const pattern = patternOf(number, text);
  return pattern && codeOf(pattern);
}

/** Gives the code of a column, for a cell that is written as the column's others are. */
export type SharedFormat = (number: number, text: string) => string | undefined;

/** The one format of a column whose numbers were all written by the same pattern. */
export function sharedFormat(
  { body, footer }: TableModel,
  column: number,
): SharedFormat | undefined {
  let shared: Pattern | undefined;
  const isAlike = (pattern: Pattern | undefined): pattern is Pattern =>
    pattern !== undefined && pattern.prefix === shared?.prefix && pattern.suffix === shared.suffix;
  for (const { kind, values, texts, details } of [body, footer]) {
    values.forEach((row, index) => {
      const number = numberOf(row[column]);
      const pattern = number === undefined ? undefined : patternOf(number, texts[index]![column]!);
      // A total may have a format of its own, but may also be the first to reach a thousand.
      if (kind === 'body' && !details.get(index)?.role) {
        shared ??= pattern;
        if (isAlike(pattern)) include(shared!, pattern);
      } else if (isAlike(pattern) && pattern.whole.includes(',')) shared!.whole = pattern.whole;
    });
  }
  if (!shared) return undefined;
  const code = codeOf(shared);
  const [fewest, most] = shared.decimals;
  return (number, text) => {
    const pattern = patternOf(number, text);
    const fits = isAlike(pattern) && pattern.decimals[0] >= fewest && pattern.decimals[0] <= most;
    return fits ? code : undefined;
  };
}

/** Widens a pattern so that it also writes what another does. */
function include(shared: Pattern, { whole, decimals: [decimals], ...signs }: Pattern): void {
  if (whole.length > shared.whole.length) shared.whole = whole;
  shared.decimals = [
    Math.min(shared.decimals[0], decimals),
    Math.max(shared.decimals[1], decimals),
  ];
  shared.isMinusAfterPrefix ||= signs.isMinusAfterPrefix;
  shared.hasPlus ||= signs.hasPlus;
  shared.zeroHasPlus ||= signs.zeroHasPlus;
}

/** How many more characters a shared code shows from the point on than the text has. */
export function addedDecimals(code: string, text: string): number {
  const shown = (source: string, digits: RegExp) => digits.exec(source)?.[0].length ?? 0;
  return Math.max(0, shown(code, /\.0+/) - shown(text, /\.\d+/));
}

/** The first section of a format code, without what takes no room: colours, quotes and escapes. */
const visiblePart = (code: string) =>
  code.split(';', 1)[0]!.replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|["\\_*]/g, '$1');

/** About how many characters Excel needs to show a number in a format, erring toward more. */
export function widthIn(code: string, number: number): number {
  const shown = visiblePart(code);
  const digits = Math.round(Math.abs(number) * (shown.includes('%') ? 100 : 1)).toString().length;
  const separators = shown.includes(',') ? Math.floor((digits - 1) / 3) : 0;
  return digits + separators + shown.replace(/[#,]/g, '').length;
}

/** The same for any date. */
export function dateWidthIn(code: string): number {
  if (code.startsWith('yyyy-mm-dd')) return code.length;
  return visiblePart(code)
    .replace(/m{4,}|d{4,}/gi, 'September')
    .replace(/\b[dmh]\b/gi, '00').length;
}
