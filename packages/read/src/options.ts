import { is, type Validators } from '@tablewright/core';
import type { DateOrder } from './values/date.js';
import type { DecimalMark } from './values/number.js';

/** How a quote is written inside quotes: twice, after a backslash, or just as it is. */
export type Escape = 'double' | 'backslash' | 'none';

/** Most of these settle something that is otherwise recognised from the content. */
export interface ReadOptions {
  /** What messages call the input. The default is its path. */
  readonly name?: string;
  readonly from?: 'csv' | 'tsv' | 'aligned' | 'json' | 'jsonl';
  readonly encoding?: string;
  /** One or more characters between fields. */
  readonly delimiter?: string;
  /** The character around a field. `false` makes quotes ordinary text. */
  readonly quote?: string | false;
  readonly escape?: Escape;
  /** Where each aligned column begins, counting terminal columns from 1. */
  readonly columnStarts?: readonly number[];
  /** Lines that begin with this are left out. */
  readonly comment?: string;
  /** Lines above the table. Left out, a title or notes are looked for. */
  readonly skip?: number;
  /** `false` says that the first row is data. */
  readonly header?: boolean;
  /** How many rows make up the names. */
  readonly headerRows?: number;
  /** The dotted path of the records in a JSON object. */
  readonly key?: string;
  /** Whether each key of a JSON object holds a row or a column. */
  readonly orient?: 'rows' | 'columns';
  /** Gives nested JSON fields columns of their own. */
  readonly flatten?: boolean;
  /** A workbook's sheet, by its name or its number from 1. */
  readonly sheet?: string | number;
  /** Gives numbers, dates and booleans as such, and blanks as `null`. */
  readonly types?: boolean;
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

const matching = (expects: string, pattern: RegExp) => ({
  expects,
  test: (value: unknown) => typeof value === 'string' && pattern.test(value),
});

export const areColumnStarts = (starts: readonly number[]): boolean =>
  starts.length > 0 &&
  starts.every((start, at) => Number.isInteger(start) && start > (starts[at - 1] ?? 0));

export const optionValidators = (): Validators<ReadOptions> => ({
  name: is.string,
  from: is.oneOf('csv', 'tsv', 'aligned', 'json', 'jsonl'),
  encoding: is.string,
  delimiter: matching('text without a quote or line end', /^[^"\r\n]+$/),
  quote: is.either(matching('one character', /^\S$/), is.oneOf(false)),
  escape: is.oneOf('double', 'backslash', 'none'),
  columnStarts: {
    expects: 'a list of rising whole numbers from 1',
    test: (value) => Array.isArray(value) && areColumnStarts(value),
  },
  comment: matching('text without a line end', /^.+$/),
  skip: is.integer(0),
  header: is.boolean,
  headerRows: is.integer(1),
  key: is.string,
  orient: is.oneOf('rows', 'columns'),
  flatten: is.boolean,
  sheet: is.either(is.string, is.integer(1)),
  types: is.boolean,
  decimalMark: is.oneOf('.', ','),
  dateOrder: is.oneOf('dmy', 'mdy', 'ymd'),
});
