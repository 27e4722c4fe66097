import type { TextRow } from '../input/dataset.js';
import { quoted } from '../terminal/messages.js';
import { misuse } from '../usage/flags.js';
import { type ColumnType, compareRanks, type Rank, rankerFor } from '../values/column-type.js';
import { readNumber } from '../values/number.js';
import { columnsNamed, findColumn } from './names.js';
import { compareTexts } from './sort.js';

export interface Condition {
  readonly column: number;
  readonly operator: string;
  readonly value: string;
}

const OPERATOR = /==|!=|<>|<=|>=|!~|[=<>~]/g;
const aliases: Readonly<Record<string, string>> = { '==': '=', '<>': '!=' };

const verdicts: Readonly<Record<string, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Reads a test such as `state=TX`. The name of a column may itself hold an operator. */
export function readCondition(text: string, names: readonly string[]): Condition {
  const splits = [...text.matchAll(OPERATOR)];
  const split =
    splits.find(({ index }) => columnsNamed(names, text.slice(0, index)).length > 0) ?? splits[0];
  if (!split) {
    throw misuse(
      `--where ${quoted(text)} needs one of = != < <= > >= ~ !~. Put the test in quotes, as in 'age>30'.`,
    );
  }
  const value = text.slice(split.index + split[0].length).trim();
  return {
    column: findColumn(names, text.slice(0, split.index), '--where'),
    operator: aliases[split[0]] ?? split[0],
    value: value.replace(/^(["'])(.*)\1$/s, '$2').normalize(),
  };
}

/** Whether a condition compares values by their type. */
export const needsType = ({ operator, value }: Condition): boolean =>
  operator in verdicts || (operator.endsWith('=') && /\d/.test(value));

const plain = (text: string) => text.trim().normalize();

/** Turns a condition into a test of rows. `label` is what messages call its column. */
export function testFor(
  { column, operator, value }: Condition,
  type: ColumnType,
  label: string,
): (row: TextRow) => boolean {
  if (operator.startsWith('!')) {
    const test = testFor({ column, operator: operator.slice(1), value }, type, label);
    return (row) => !test(row);
  }
  const cell = (row: TextRow) => row[column] ?? '';
  if (operator === '~') {
    const part = value.toLowerCase();
    return (row) => cell(row).normalize().toLowerCase().includes(part);
  }

  const rankOf = rankerFor(type);
  const wanted = rankOf?.(value) ?? inOtherMark(value, type);
  const passes = verdicts[operator] ?? ((order: number) => order === 0);
  if (rankOf && wanted !== undefined) {
    return (row) => {
      const rank = rankOf(cell(row));
      return rank !== undefined && passes(compareRanks(rank, wanted));
    };
  }
  if (operator === '=') return (row) => plain(cell(row)) === value;
  if (rankOf) {
    throw misuse(`--where: column ${label} holds ${type.kind}s, and ${quoted(value)} is not one.`);
  }
  return (row) => plain(cell(row)) !== '' && passes(compareTexts(plain(cell(row)), value));
}

/** People type `price>1.5` whatever mark the file has. */
function inOtherMark(value: string, type: ColumnType): Rank | undefined {
  return type.kind === 'number'
    ? readNumber(value, type.mark === '.' ? ',' : '.')?.value
    : undefined;
}
