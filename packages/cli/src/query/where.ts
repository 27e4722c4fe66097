import { compareRanks, isCode, looksLikeNumber, type TextRow } from '@tablewright/read/internal';
import { quoted } from '../terminal/messages.js';
import { misuse } from '../usage/flags.js';
import { type Condition, needsType, QUOTE_ADVICE } from './condition.js';
import { rankingOf, unitOf } from './ranking.js';
import { compareTexts } from './sort.js';
import type { TypedColumn, Types } from './types.js';
import { wantedRank } from './wanted.js';

type Test = (text: string) => boolean;

const verdicts: Readonly<Record<string, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

const plain = (text: string) => text.trim().normalize();

/** Turns a condition into a test of rows. */
export function testFor(condition: Condition, types: Types): (row: TextRow) => boolean {
  const { column, operator, value } = condition;
  if (operator.startsWith('!')) {
    const test = testFor({ ...condition, operator: operator.slice(1) }, types);
    return (row) => !test(row);
  }
  const part = value.toLowerCase();
  const test: Test =
    operator === '~'
      ? (text) => text.normalize().toLowerCase().includes(part)
      : (needsType(condition) && typedTest(condition, types.of(column))) || textTest(condition);
  return (row) => test(row[column] ?? '');
}

function textTest({ operator, value }: Condition): Test {
  const passes = verdicts[operator];
  if (!passes) return (text) => plain(text) === value;
  return (text) => plain(text) !== '' && passes(compareTexts(plain(text), value));
}

/** A test by the column's type, unless the value is to be compared as text. */
function typedTest(condition: Condition, column: TypedColumn): Test | undefined {
  const { operator, value, isQuoted } = condition;
  const { evidence, label, conventions } = column;
  const isEquality = operator === '=';
  const unit = unitOf(value);
  const ranking = rankingOf(column, unit);
  if (!ranking) {
    if (isEquality || unit === undefined) return undefined;
    if (evidence.count === 0) return () => false;
    conventions.notify(`--where: column ${label} is mostly text, and was compared as text.`);
    return undefined;
  }
  // A code has its place among numbers, but 00501 is not 501.
  if (isEquality && isCode(value)) return undefined;

  const { kind, scale, rankOf } = ranking;
  const wanted = wantedRank(value, ranking, column);
  const sameUnit = kind === 'number' && !scale && unit;
  const isForeign = sameUnit && !evidence.units.has(unit) && !column.units.counts.has(unit);
  if (wanted === undefined || isForeign) {
    const isText =
      column.type.kind === 'text' || (evidence.texts > 0 && !(isForeign && looksLikeNumber(value)));
    if (isEquality && (isQuoted || isText)) return undefined;
    const problem = isForeign
      ? `has no values in ${quoted(unit)}, and units are not converted`
      : `holds ${kind}s, and ${quoted(value)} is not one`;
    throw misuse(`--where: column ${label} ${problem}.${isEquality ? ` ${QUOTE_ADVICE}` : ''}`);
  }

  const passes = verdicts[operator] ?? ((order: number) => order === 0);
  return (text) => {
    const rank = rankOf(text);
    if (rank === undefined || !passes(compareRanks(rank, wanted))) return false;
    if (isEquality && isCode(text)) return false;
    return !sameUnit || (unitOf(text) || unit) === unit;
  };
}
