import type { ReadOptions } from '../options.js';
import { quotings, rareDialects, usualDialects } from './candidates.js';
import type { Dialect, Sample } from './dialect.js';
import { HINT, rankOf, scoreOf } from './score.js';
import { type Trial, tryDialect } from './trial.js';

interface Scored extends Trial {
  readonly score: number;
}

export interface Detection {
  /** A score of 0 means that the text is one column. */
  readonly best: Scored;
  readonly others: readonly Scored[];
}

export const delimiterOf = ({ dialect }: { readonly dialect: Dialect }): string | undefined =>
  dialect.kind === 'delimited' ? dialect.delimiter : undefined;

/** Tries every dialect that the sample and the options allow, and puts them in order. */
export function detectDialect(sample: Sample, given: ReadOptions): Detection {
  const settled = {
    layout: given.delimiter !== undefined || given.from === 'aligned',
    quoting: given.quote !== undefined || given.escape !== undefined,
  };
  const attempt = (dialect: Dialect): Scored => {
    const trial = tryDialect(sample, dialect, given);
    return { ...trial, score: scoreOf(trial, sample.text, settled) };
  };
  let trials = usualDialects(sample, given).map(attempt);
  if (!trials.some(({ score }) => score === 1)) {
    trials.push(...rareDialects(sample, given).map(attempt));
  }
  if (trials.length > 1) {
    const ranked = trials.map((trial) => ({ trial, rank: rankOf(trial, trial.score) }));
    trials = ranked.sort((a, b) => b.rank - a.rank).map(({ trial }) => trial);
  }
  const [best, ...others] = trials;
  if (best && (best.score > HINT || given.from === 'aligned')) return { best, others };
  const columns = quotings(sample.text, given.delimiter ?? ',', given).map(attempt);
  const column = columns.find(({ failure }) => !failure) ?? columns[0]!;
  return { best: { ...column, score: 0 }, others: trials };
}
