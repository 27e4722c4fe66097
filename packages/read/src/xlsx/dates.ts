/** What a number format says of the dates or times that it shows. */
export interface DateStyle {
  /** A duration counts on past 24 hours, as `[h]:mm` does. */
  readonly kind: 'date' | 'time' | 'duration';
  readonly showsMilliseconds?: boolean;
}

const DAY = 86_400_000;
const HOUR = 3_600_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
/** Excel counts a 29 February 1900 that never was, so the days before it lie one later. */
const FALSE_LEAP_DAY = 60;
const FIRST_TIME = Date.parse('0001-01-01');
const AFTER_LAST_TIME = Date.UTC(10_000, 0, 1);

const padded = (count: number, digits = 2) => String(count).padStart(digits, '0');

function clockText(time: number): string {
  const size = Math.abs(time);
  const minutes = padded(Math.floor(size / 60_000) % 60);
  const seconds = padded(Math.floor(size / 1_000) % 60);
  const fraction = size % 1_000 === 0 ? '' : `.${padded(size % 1_000, 3)}`;
  return `${time < 0 ? '-' : ''}${padded(Math.floor(size / HOUR))}:${minutes}:${seconds}${fraction}`;
}

function dayText(day: number, is1904: boolean): string | undefined {
  if (!is1904 && day === FALSE_LEAP_DAY) return '1900-02-29';
  const isEarly = !is1904 && day > 0 && day < FALSE_LEAP_DAY;
  const time = (is1904 ? EPOCH_1904 : EPOCH_1900) + (isEarly ? day + 1 : day) * DAY;
  if (!(time >= FIRST_TIME && time < AFTER_LAST_TIME)) return undefined;
  const date = new Date(time);
  return `${padded(date.getUTCFullYear(), 4)}-${padded(date.getUTCMonth() + 1)}-${padded(date.getUTCDate())}`;
}

/** A count of days as an ISO date or time, or `undefined` if it is beyond the calendar. */
export function dateText(days: number, style: DateStyle, is1904: boolean): string | undefined {
  // The stored fraction of a day is seldom a whole number of milliseconds.
  const step = style.showsMilliseconds ? 1 : 10;
  const time = Math.round((days * DAY) / step) * step;
  if (!Number.isSafeInteger(time)) return undefined;
  const day = Math.floor(time / DAY);
  // A format for times may hide a date. In the 1900 system, day 0 is no date at all.
  const isTime = style.kind === 'time' ? Math.abs(day) <= FALSE_LEAP_DAY : day === 0 && !is1904;
  if (isTime || style.kind === 'duration') return clockText(time);
  const date = dayText(day, is1904);
  return date && time % DAY !== 0 ? `${date} ${clockText(time - day * DAY)}` : date;
}

/** A date that is stored as ISO text, spelt like the others. No time zone is applied to it. */
export const storedDateText = (stored: string): string =>
  stored
    .replace(/^(?:1899-12-3[01])?T/, '')
    .replace(/(?:\.0+)?Z?$/, '')
    .replace(/T00:00(?::00)?$/, '')
    .replace(/^([\d-]+)T/, '$1 ');
