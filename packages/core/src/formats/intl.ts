import { TableError } from '../error.js';
import { checkOptions, is, type Validator } from '../options.js';
import { formatValue, isInstance } from '../value.js';

const NUMBER_FORMAT: unique symbol = Symbol.for('tablewright.numberFormat');

/** The locale is `en-US` unless given, never the machine's, so that output is the same anywhere. */
interface Localised {
  locale?: string;
}

/** Makes an `Intl` formatter. That reads every option it knows, which shows up those it does not. */
function create<Options extends object, Formatter>(
  owner: string,
  given: Options & Localised,
  make: (locale: string, options: Options) => Formatter,
): Formatter {
  const known: Record<string, Validator> = { locale: is.string };
  let formatter: Formatter;
  try {
    const watched = new Proxy(given, {
      get(options, name) {
        known[String(name)] = is.anything;
        return Reflect.get(options, name);
      },
    });
    formatter = make(given.locale ?? 'en-US', watched);
  } catch (cause) {
    throw new TableError('INVALID_OPTION', `${owner}: ${formatValue(cause)}`, { cause });
  }
  checkOptions(owner, given, known);
  return formatter;
}

/** A column `format` that writes numbers through `Intl`, and leaves other values as they are. */
export function numberFormat(
  options: Intl.NumberFormatOptions & Localised = {},
): (value: unknown) => unknown {
  const { format } = create(
    'numberFormat',
    options,
    (locale, rest) => new Intl.NumberFormat(locale, rest),
  );
  const write = (value: unknown) => (isNumberLike(value) ? format(value as number) : value);
  return Object.assign(write, { [NUMBER_FORMAT]: true });
}

/** Whether a `format` comes from `numberFormat`, and so writes all its numbers by one pattern. */
export const isNumberFormat = (format: unknown): boolean => NUMBER_FORMAT in Object(format);

export const isNumberLike = (value: unknown): boolean =>
  typeof value === 'string'
    ? /^[-+]?\d+(\.\d+)?$/.test(value)
    : typeof value === 'number' || typeof value === 'bigint';

/** A column `format` that writes dates through `Intl`, in UTC unless given a `timeZone`. */
export function dateFormat(
  options: Intl.DateTimeFormatOptions & Localised = {},
): (value: unknown) => unknown {
  const zoned = { ...options, timeZone: options?.timeZone ?? 'UTC' };
  const { format } = create(
    'dateFormat',
    zoned,
    (locale, rest) => new Intl.DateTimeFormat(locale, rest),
  );
  return (value) =>
    isInstance(value, Date) && !Number.isNaN(value.getTime()) ? format(value) : value;
}
