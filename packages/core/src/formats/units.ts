import * as limits from '../limits.js';
import { checkOptions, is } from '../options.js';
import { isNumberLike } from './intl.js';

type Format = (value: unknown) => unknown;

/** A format for finite numbers, and text that spells them, which leaves other values as they are. */
const ofNumbers =
  (write: (number: number) => string): Format =>
  (value) =>
    isNumberLike(value) && Number.isFinite(Number(value)) ? write(Number(value)) : value;

/** Puts a minus before what a negative number's size gives, unless that has been rounded to zero. */
const signed = (write: (size: number) => string) => (number: number) => {
  const text = write(Math.abs(number));
  return number < 0 && /[1-9]/.test(text) ? `-${text}` : text;
};

/** A column `format` that writes a number of bytes as `1.5 MB`, or with `binary` as `1.4 MiB`. */
export function bytesFormat(options: { binary?: boolean } = {}): Format {
  checkOptions('bytesFormat', options, { binary: is.boolean });
  const [base, prefixes, unit] = options.binary ? [1024, 'KMGTPE', 'iB'] : [1000, 'kMGTPE', 'B'];
  return ofNumbers(
    signed((bytes) => {
      if (Math.round(bytes) < base) return `${Math.round(bytes)} B`;
      const inPrefix = (at: number) => (bytes / base ** (at + 1)).toFixed(1);
      let at = 0;
      while (Number(inPrefix(at)) >= base && at < prefixes.length - 1) at++;
      return `${inPrefix(at)} ${prefixes[at]}${unit}`;
    }),
  );
}

/** A column `format` that writes milliseconds, or seconds, as `850ms`, `1.5s`, `2m 05s` or `3d 04h`. */
export function durationFormat(options: { unit?: 'ms' | 's' } = {}): Format {
  checkOptions('durationFormat', options, { unit: is.oneOf('ms', 's') });
  const factor = options.unit === 's' ? 1000 : 1;
  return ofNumbers(signed((size) => writeDuration(size * factor)));
}

function writeDuration(ms: number): string {
  if (ms < 1) return `${Number(ms.toFixed(3))}ms`;
  if (ms < 999.5) return `${Math.round(ms)}ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)}s`;
  const pair = (count: number, perLarge: number, large: string, small: string) =>
    `${Math.floor(count / perLarge)}${large} ${String(count % perLarge).padStart(2, '0')}${small}`;
  const [seconds, minutes] = [Math.round(ms / 1000), Math.round(ms / 60_000)];
  if (seconds < 3600) return pair(seconds, 60, 'm', 's');
  return minutes < 1440
    ? pair(minutes, 60, 'h', 'm')
    : pair(Math.round(ms / 3_600_000), 24, 'd', 'h');
}

interface BarOptions {
  /** The value that fills the bar. The default is 1. */
  max?: number;
  /** In characters. The default is 20. */
  width?: number;
  /** The default is `█`. */
  filled?: string;
  /** The default is `░`. */
  empty?: string;
  /** Writes the percentage after the bar. */
  percent?: boolean;
}

/** A column `format` that draws a number as a bar, which is full only once it reaches `max`. */
export function barFormat(options: BarOptions = {}): Format {
  checkOptions('barFormat', options, {
    max: { expects: 'a number above 0', test: (max) => Number.isFinite(max) && Number(max) > 0 },
    width: is.integer(1, limits.width),
    filled: is.character,
    empty: is.character,
    percent: is.boolean,
  });
  const { max = 1, width = 20, filled = '█', empty = '░', percent } = options;
  return ofNumbers((value) => {
    // Without the rounding, 0.29 would be 28%.
    const outOf = (steps: number) => Math.floor(Number(((value / max) * steps).toPrecision(12)));
    const count = Math.max(0, Math.min(outOf(width), width));
    const bar = filled.repeat(count) + empty.repeat(width - count);
    return percent ? `${bar} ${String(outOf(100)).padStart(3)}%` : bar;
  });
}
