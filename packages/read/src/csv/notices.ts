import { isValue } from '../header.js';
import { type Origin, quoted } from '../messages.js';
import type { ReadOptions } from '../options.js';
import { quotings, RARE_SIGNS, USUAL_DELIMITERS } from './candidates.js';
import { type Detection, delimiterOf, detectDialect } from './detect.js';
import type { Dialect, Sample } from './dialect.js';
import { reportDoubt } from './line-parser.js';
import { regularity, type Trial, tryDialect } from './trial.js';

/** Says which quoting was taken, if it is not the standard and no option asked for it. */
export function reportQuoting(dialect: Dialect, given: ReadOptions, origin: Origin): void {
  if (dialect.kind !== 'delimited') return;
  const { name, notify, option } = origin;
  if (given.quote === undefined && dialect.quote !== '"') {
    const what = dialect.quote ? 'single quotes around its fields' : 'its quotes as ordinary text';
    notify(
      `${name} was read with ${what}. ${dialect.quote ? option('quote') : option('quote', false)} settles it.`,
      'quote',
    );
  }
  if (given.escape === undefined && dialect.escape !== 'double') {
    notify(
      `${name} has backslashes before quotes, which were read as escapes. ${option('escape')} settles it.`,
      'escape',
    );
  }
}

/** Whether single quotes are left on every value that is not a number or date. */
function hasSingleQuotes({ records, header }: Trial): boolean {
  let found = false;
  for (const field of records.slice(header + 1).flatMap(({ fields }) => fields)) {
    if (/^'.*'$/s.test(field)) found = true;
    else if (field !== '' && !isValue(field)) return false;
  }
  return found;
}

/** A rare delimiter that was not chosen, though it cuts every record alike into several or quoted fields. */
function rareRival(best: Trial, sample: Sample, given: ReadOptions): Trial | undefined {
  const first = best.records[best.header]?.fields.join('') ?? '';
  return RARE_SIGNS.filter((sign) => first.includes(sign))
    .map((sign) => tryDialect(sample, quotings(sample.text, sign, given)[0]!, given))
    .find((trial) => {
      const names = trial.records[0]?.fields ?? [];
      const isTelling = names.length > 2 || first.includes(`${delimiterOf(trial)}"`);
      return (
        isTelling && !names.includes('') && trial.records.length > 1 && regularity(trial) === 1
      );
    });
}

/** Tells of each guess that the dialect took, and of a better one that the options ruled out. */
export function reportDialect(
  { best, others }: Detection,
  sample: Sample,
  given: ReadOptions,
  origin: Origin,
): void {
  const { name, notify, option } = origin;
  const delimiter = delimiterOf(best);
  const settles = `${option('delimiter')} settles it.`;
  reportQuoting(best.dialect, given, origin);
  if (best.dialect.kind === 'aligned' && best.dialect.doubt) {
    reportDoubt(name, best.dialect.doubt, origin);
  } else if (best.dialect.kind === 'aligned' && given.from === undefined) {
    const advice = `${option('from', 'aligned')} or ${option('from', 'csv')} settles it.`;
    notify(`${name} was split where its columns line up. ${advice}`, 'from');
  }
  if (delimiter === undefined) return;
  if (best.score === 0) reportOneColumn({ best, others }, sample, given, origin);
  if (best.score === 0) return;
  if (given.quote === undefined && hasSingleQuotes(best)) {
    notify(
      `${name} has single quotes around its text, which were kept. To take them off, use ${option('quote', "'")}.`,
      'quote',
    );
  }
  if (given.delimiter !== undefined) return;

  const rival =
    others.find(
      (other) => other.score === best.score && (delimiterOf(other) ?? delimiter) !== delimiter,
    ) ?? rareRival(best, sample, given);
  const split = `${name} was split at ${quoted(delimiter)}`;
  if (rival)
    notify(`${split}, but ${quoted(delimiterOf(rival)!)} fits too. ${settles}`, 'delimiter');
  else if (!USUAL_DELIMITERS.includes(delimiter)) notify(`${split}. ${settles}`, 'delimiter');
}

function reportOneColumn(
  { best, others }: Detection,
  sample: Sample,
  given: ReadOptions,
  { name, notify, option }: Origin,
): void {
  const fitting = (text: string) => {
    const found = detectDialect(
      { ...sample, text },
      { ...given, delimiter: undefined, from: 'csv' },
    ).best;
    const fits = found.score === 1 && found.records.length > 1;
    return fits && delimiterOf(found) !== delimiterOf(best) ? delimiterOf(found) : undefined;
  };
  const hinted = others.find(({ score }) => score > 0);
  const other =
    given.delimiter === undefined ? hinted && delimiterOf(hinted) : fitting(sample.text);
  const start = `${name} was read as one column, but`;
  if (hinted?.dialect.kind === 'aligned') {
    notify(
      `${start} some of it lines up. To split it there, use ${option('from', 'aligned')}.`,
      'from',
    );
    return;
  }
  if (other) {
    notify(
      `${start} ${quoted(other)} fits as a delimiter. To split there, use ${option('delimiter', other)}.`,
      'delimiter',
    );
    return;
  }
  const isOpen = (given.delimiter ?? given.skip ?? given.from) === undefined;
  const below = isOpen && fitting(sample.text.replace(/^\s*.*/, ''));
  if (!below) return;
  const line = best.records[0]?.line ?? 1;
  notify(
    `${start} ${quoted(below)} fits below line ${line}. If that line is a title, use ${option('skip', line)}.`,
    'skip',
  );
}
