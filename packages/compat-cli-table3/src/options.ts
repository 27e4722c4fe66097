import { TableError } from '@tablewright/core';
import { checkLimit, describeValue } from '@tablewright/core/internal';
import type { CharName, TableConstructorOptions, TableInstanceOptions } from './index.js';

/** With those that cli-table3 reads but leaves out of its types. */
export interface Options extends TableInstanceOptions {
  textWrap?: boolean;
  debug?: unknown;
}

export const DEFAULT_CHARS: Readonly<Record<CharName, string>> = {
  top: '─',
  'top-mid': '┬',
  'top-left': '┌',
  'top-right': '┐',
  bottom: '─',
  'bottom-mid': '┴',
  'bottom-left': '└',
  'bottom-right': '┘',
  left: '│',
  'left-mid': '├',
  mid: '─',
  'mid-mid': '┼',
  right: '│',
  'right-mid': '┤',
  middle: '│',
};

const defaultOptions = (): TableConstructorOptions => ({
  chars: DEFAULT_CHARS,
  truncate: '…',
  colWidths: [],
  rowHeights: [],
  colAligns: [],
  rowAligns: [],
  style: {
    'padding-left': 1,
    'padding-right': 1,
    head: ['red'],
    border: ['grey'],
    compact: false,
  },
  head: [],
});

/** Nothing is checked here, because a program may change the options until it draws the table. */
export function mergeOptions(
  options?: TableConstructorOptions | null,
  given?: TableConstructorOptions | null,
): Options {
  const defaults = given || defaultOptions();
  const chars = { ...defaults.chars, ...options?.chars };
  const style = { ...defaults.style, ...options?.style };
  return { ...defaults, ...options, chars, style } as Options;
}

function invalidOption(name: string, expected: string, value: unknown): TableError {
  const message = `cli-table3: "${name}" must be ${expected}, not ${describeValue(value)}.`;
  return new TableError('INVALID_OPTION', message);
}

export function checkLists(options: Options): void {
  for (const name of ['colWidths', 'rowHeights', 'colAligns', 'rowAligns'] as const) {
    const list = options[name];
    // Alignments are only looked up by index, so an object serves as well as a list.
    const isValid = name.endsWith('Aligns') ? list !== null : Array.isArray(list);
    if (list !== undefined && !isValid) throw invalidOption(name, 'a list', list);
  }
}

/** The value as a whole number from `least`, which stands in for any that is smaller. */
export function wholeNumber(name: string, value: unknown, least: number, limit: number): number {
  const number = Math.max(least, Number(value));
  if (!Number.isInteger(number)) throw invalidOption(name, 'a whole number', value);
  checkLimit(`cli-table3: "${name}"`, number, limit);
  return number;
}
