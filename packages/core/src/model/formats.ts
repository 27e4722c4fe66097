import { TableError } from '../error.js';
import { formatValue } from './value.js';

/** The locale is `en-US` unless given, never the machine's, so that output is the same anywhere. */
interface Localised {
  locale?: string;
}

function create<Formatter>(owner: string, make: () => Formatter): Formatter {
  try {
    return make();
  } catch (cause) {
    throw new TableError('INVALID_OPTION', `${owner}: ${formatValue(cause)}`, { cause });
  }
}

/** A column `format` that writes numbers through `Intl`, and leaves other values as they are. */
export function numberFormat({
  locale = 'en-US',
  ...options
}: Intl.NumberFormatOptions & Localised = {}): (value: unknown) => unknown {
  const { format } = create('numberFormat', () => new Intl.NumberFormat(locale, options));
  return (value) => {
    const spelt = typeof value === 'string' && /^[-+]?\d+(\.\d+)?$/.test(value);
    return spelt || typeof value === 'number' || typeof value === 'bigint'
      ? format(value as number)
      : value;
  };
}

/** A column `format` that writes dates through `Intl`, in UTC unless given a `timeZone`. */
export function dateFormat({
  locale = 'en-US',
  ...options
}: Intl.DateTimeFormatOptions & Localised = {}): (value: unknown) => unknown {
  const settings = { ...options, timeZone: options.timeZone ?? 'UTC' };
  const { format } = create('dateFormat', () => new Intl.DateTimeFormat(locale, settings));
  return (value) =>
    value instanceof Date && !Number.isNaN(value.getTime()) ? format(value) : value;
}
