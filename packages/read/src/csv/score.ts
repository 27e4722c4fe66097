import { isName, isValue } from '../header.js';
import { USUAL_DELIMITERS } from './candidates.js';
import type { Delimited } from './dialect.js';
import { regularity, type Trial } from './trial.js';

/** A rare dialect loses to a usual one that fits as well. */
const RARE = 0.999;
/** Too weak to act on, but worth telling of. */
export const HINT = 0.01;
/** Leftovers only decide between dialects that are otherwise level. */
const LEFTOVER_WEIGHT = 0.0001;

/** A delimiter or wide gap that was not split at, unless it is prose; or a quote that was not taken off. */
const LEFTOVER = /[\t|]|\S {2,}\S|[,;](?! )|^\s*["']|["']\s*$/;

const TIME = /^\d+:[0-5]\d:[0-5]\d(?:[.:]\d+)?(?: ?[ap]m)?$/i;

/** The share of fields that show signs of being split wrongly. */
function leftovers({ records, header }: Trial): number {
  const fields = records.slice(header).flatMap((record) => record.fields);
  const unnamed = records[header]?.fields.filter((name) => name === '').length ?? 0;
  const count = fields.filter((field) => LEFTOVER.test(field) && !isValue(field)).length;
  return (count + unnamed) / (fields.length || 1);
}

/** How far a rare delimiter is to be believed, given that it is also found in ordinary text. */
function delimiterOdds(trial: Trial, { delimiter, quote }: Delimited, text: string): number {
  if (USUAL_DELIMITERS.includes(delimiter) || delimiter === '||') return 1;
  const [names = [], ...rows] = trial.records.slice(trial.header).map(({ fields }) => fields);
  if (
    trial.failure ||
    regularity({ ...trial, records: trial.records.slice(trial.header), header: 0 }) < 0.95
  )
    return 0;
  if (delimiter < ' ') return RARE;
  if (rows.length === 0 || names.slice(1, -1).includes('')) return 0;
  if (isValue(rows[0]!.join(delimiter)) || rows.every((row) => TIME.test(row.join(delimiter))))
    return 0;
  if (text.includes(quote + delimiter + quote) && quote) return RARE;
  if (names.length < 3) return delimiter === ' ' ? 0 : HINT;
  if (delimiter !== ' ' && delimiter !== ':') return RARE;
  const fields = rows.flat();
  const isNumeric = fields.filter(isValue).length >= fields.length / 2;
  if (delimiter === ':' && isNumeric) return names.every(isName) ? RARE : 0;
  return isNumeric ? RARE : HINT;
}

/** Other quoting than the standard must read without fault, and not by joining lines. */
function quotingOdds({ records, failure }: Trial, { quote, escape: style }: Delimited): number {
  if (quote === '"' && style === 'double') return 1;
  if (failure) return 0;
  const joined = records.filter(({ fields }) => fields.some((field) => /[\r\n]/.test(field)));
  const odds = quote === "'" ? 1 - joined.length / (2 * records.length || 1) : 1;
  // Level with the standard, it wins only if it rids most fields of their quotes.
  return odds - LEFTOVER_WEIGHT / 2;
}

/** What the options have settled is not doubted. */
export interface Settled {
  readonly layout: boolean;
  readonly quoting: boolean;
}

/**
 * From 0 to 1, the evidence for a dialect: how regular a table it makes, how likely it is to do so
 * by design rather than by chance, and how clean it leaves the fields.
 */
export function scoreOf(trial: Trial, text: string, settled: Settled): number {
  const { dialect } = trial;
  let odds = 1;
  if (dialect.kind === 'delimited') {
    if (!settled.layout) odds *= delimiterOdds(trial, dialect, text);
    if (!settled.quoting) odds *= quotingOdds(trial, dialect);
  } else if (dialect.kind === 'aligned' && !settled.layout) {
    odds = dialect.fit >= 0.8 ? dialect.fit * RARE : dialect.fit >= 0.3 ? HINT : 0;
  }
  return regularity(trial) * odds;
}

/** Whether a delimiter cuts numbers out of the rows, which a wrong one leaves inside longer fields. */
const findsValues = ({ records, header }: Trial) =>
  records.slice(header + 1).some(({ fields }) => fields.some(isValue));

/** The score less a little for signs of a wrong split, by which trials are put in order. */
export function rankOf(trial: Trial, score: number): number {
  return score - LEFTOVER_WEIGHT * (leftovers(trial) + (findsValues(trial) ? 0 : 0.25));
}
