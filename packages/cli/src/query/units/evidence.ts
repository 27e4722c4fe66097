import type { Evidence } from '@tablewright/read/internal';
import { readTerms } from './measure.js';
import { durations, fractions, multiples, type Scale, sizes } from './scales.js';

const MOST_UNITS = 100;
/** A longer word after a number, as in `3 apples`, is text. */
const LONGEST_UNKNOWN = 3;

const isKnown = (unit: string) =>
  [durations, sizes(1000), fractions()].some((scale) => scale.factorOf(unit));

/** What the units in one column say about how to compare its values. */
export class UnitEvidence {
  /** How many values have a unit. */
  total = 0;
  /** By unit, how many values have it. Of several, one that is not `m` counts. */
  readonly counts = new Map<string, number>();
  /** The units that follow a number with a fraction. */
  readonly #fractional = new Set<string>();

  add(text: string): void {
    const terms = readTerms(text);
    // Only a duration has several terms. Anything else that has is a code, such as `3f2b`.
    if (!terms || (terms.length > 1 && !terms.every(({ unit }) => durations.factorOf(unit))))
      return;
    const { digits, unit } = terms.find((term) => term.unit !== 'm') ?? terms[0]!;
    if (this.counts.size === MOST_UNITS || (unit.length > LONGEST_UNKNOWN && !isKnown(unit)))
      return;
    this.total++;
    this.counts.set(unit, (this.counts.get(unit) ?? 0) + 1);
    if (digits.includes('.')) this.#fractional.add(unit);
  }

  /** Every unit so far is `m`, which later ones may show to be minutes, megabytes or thousandths. */
  get isOpen(): boolean {
    return this.counts.size === 1 && this.counts.has('m');
  }

  /** Whether most values are numbers with or without a unit, and not labels such as `12A` and `3C`. */
  isMeasured({ kind, count, numbers, texts }: Evidence): boolean {
    if (this.total === 0 || (kind !== 'number' && kind !== 'text')) return false;
    const isLetter = (unit: string) => unit.length === 1 && !isKnown(unit);
    if (this.counts.size > 1 && [...this.counts.keys()].some(isLetter)) return false;
    return numbers.total + Math.min(this.total, texts) > count / 2;
  }

  /**
   * The scale that has the most of the units, if that is over half. `wanted` settles a tie, and if
   * the column has that unit, the scale must have it too.
   */
  scale(evidence: Evidence, wanted = ''): Scale | undefined {
    const score = ({ factorOf }: Scale) =>
      [...this.counts].reduce((sum, [unit, count]) => sum + (factorOf(unit) ? count : 0), 0);
    const hasWanted = ({ factorOf }: Scale) => Number(Boolean(factorOf(wanted)));
    return this.#candidates(evidence)
      .filter((scale) => score(scale) > this.total / 2)
      .filter((scale) => hasWanted(scale) || !this.counts.has(wanted))
      .sort((a, b) => score(b) - score(a) || hasWanted(b) - hasWanted(a))[0];
  }

  /** The likeliest come first. */
  #candidates({ count, units: setApart }: Evidence): Scale[] {
    const units = [...this.counts.keys()];
    // `5 m` and `1.5m` are lengths unless other units say so, and `1.5B` is no number of bytes.
    if (this.isOpen && (setApart.has('m') || this.#fractional.has('m'))) return [];
    const hasBillions = this.#fractional.has('B') && !units.some((unit) => /.B$/.test(unit));
    // `du -h` counts in 1,024s. It has no lower-case `k`, and no longer units beside its own.
    const isDu = !units.some((unit) => unit === 'k' || /^[kmgtpe][ib]/i.test(unit));
    const currency = units.map((unit) => /^[^a-zµμ]/i.exec(unit)?.[0]).find(Boolean) ?? '';
    return [
      fractions(),
      this.total >= count / 2 && durations,
      !hasBillions && sizes(isDu ? 1024 : 1000),
      (hasBillions || currency !== '' || units.includes('bn')) && multiples(currency),
    ].filter((scale) => scale !== false);
  }
}
