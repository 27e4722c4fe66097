import { TableError } from '@tablewright/core';
import { type Notify, quoted } from '../terminal/messages.js';
import { type DateOrder, readDate } from './date.js';
import type { Evidence } from './evidence.js';
import { type DecimalMark, readNumber } from './number.js';

/** How to read values that could be read in two ways. */
export interface Conventions {
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
  readonly likelyDecimalMark: DecimalMark;
  readonly notify: Notify;
}

export type ColumnType =
  | { readonly kind: 'text' }
  | { readonly kind: 'number'; readonly mark: DecimalMark }
  /** Without an order, the column does not show whether its days or its months come first. */
  | { readonly kind: 'date'; readonly order?: DateOrder; readonly doubt: string };

/** Settles the type of a column. `label` is what messages call it. */
export function typeOf(evidence: Evidence, label: string, conventions: Conventions): ColumnType {
  const { kind, numbers, dates } = evidence;
  if (kind === 'text') return { kind };
  if (kind === 'date') {
    const examples = [...dates.only.values()].map(({ example }) => quoted(example));
    const isMixed = examples.length > 1;
    const doubt = isMixed
      ? `Column ${label} has both the day and the month first: ${examples.join(' and ')}.`
      : `Column ${label} has dates such as ${quoted(dates.doubtful ?? '')}, which may have the day or the month first.`;
    const shown = isMixed || dates.isOpen ? undefined : (dates.winner ?? 'dmy');
    return { kind, order: conventions.dateOrder ?? shown, doubt };
  }

  const mark = conventions.decimalMark ?? numbers.winner ?? conventions.likelyDecimalMark;
  const { doubtful = '' } = numbers;
  const isPlain = mark === '.' && !doubtful.includes(',');
  if (numbers.isOpen && !conventions.decimalMark && !isPlain) {
    const value = readNumber(doubtful, mark)?.value;
    conventions.notify(
      `Column ${label}: read ${quoted(doubtful)} as ${value}. If that is wrong, use --decimal-mark ${mark === '.' ? 'comma' : 'point'}.`,
    );
  }
  return { kind, mark };
}

export const ORDER_MEND = 'Use --date-order dmy or --date-order mdy.';

export type Rank = number | bigint;

/** Gives a function from text to what numbers or dates are ordered by. */
export function rankerFor(type: ColumnType): ((text: string) => Rank | undefined) | undefined {
  if (type.kind === 'text') return undefined;
  if (type.kind === 'number') return (text) => readNumber(text, type.mark)?.value;
  const { order, doubt } = type;
  if (!order) throw new TableError('INVALID_INPUT', `${doubt} ${ORDER_MEND}`);
  return (text) => readDate(text, order)?.time;
}

export const compareRanks = (a: Rank, b: Rank): number => (a < b ? -1 : a > b ? 1 : 0);
