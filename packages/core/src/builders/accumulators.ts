import type { Accumulator } from '../input/attributes.js';
import { describeValue, isInstance, withoutNoise } from '../value.js';

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;

/** More decimals than any currency has come from a division, and their sum is not exact anyway. */
const EXACT_DECIMALS = 8;

const isBlank = (value: unknown) => value == null || value === '';

/** The digits of a number, a bigint, or text that spells one. Anything else would falsify a total. */
function digitsOf(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  const text = typeof value === 'string' ? value.trim() : '';
  if (GROUPED.test(text)) return text.replaceAll(',', '');
  if (DECIMAL.test(text)) return text;
  throw new Error(
    `${describeValue(value)} is not a number, so it cannot be totalled. Use null for an empty cell.`,
  );
}

/** Adds numbers as the decimals they are written as, so that 0.1 and 0.2 make 0.3. */
class DecimalSum {
  count = 0;
  #units = 0n;
  #scale = 0;
  #nonFinite = 0;

  add(value: unknown): void {
    if (isBlank(value)) return;
    const digits = digitsOf(value);
    const parts = DECIMAL.exec(digits);
    this.count++;
    if (!parts) {
      this.#nonFinite += Number(digits);
      return;
    }
    const [, sign, whole, fraction = '', exponent = 0] = parts;
    const scale = fraction.length - Number(exponent);
    if (scale > this.#scale) {
      this.#units *= 10n ** BigInt(scale - this.#scale);
      this.#scale = scale;
    }
    this.#units += BigInt(`${sign}${whole}${fraction}`) * 10n ** BigInt(this.#scale - scale);
  }

  /** A bigint when the sum is whole and too large for a number to hold exactly. */
  result(): number | bigint {
    if (this.#nonFinite !== 0) return this.#nonFinite;
    const sum = Number(`${this.#units}e-${this.#scale}`);
    if (this.#scale === 0 && !Number.isSafeInteger(sum)) return this.#units;
    return this.#scale > EXACT_DECIMALS ? (withoutNoise(sum) as number) : sum;
  }
}

function mean(): Accumulator {
  const sum = new DecimalSum();
  return {
    add: (value) => sum.add(value),
    result: () => (sum.count ? Number((Number(sum.result()) / sum.count).toPrecision(15)) : null),
  };
}

function extreme(beats: (rank: number | bigint, best: number | bigint) => boolean): Accumulator {
  let best: { value: unknown; rank: number | bigint } | undefined;
  return {
    add(value) {
      if (isBlank(value)) return;
      const rank =
        typeof value === 'bigint'
          ? value
          : Number(isInstance(value, Date) ? value : digitsOf(value));
      if (!Number.isNaN(rank) && (!best || beats(rank, best.rank))) best = { value, rank };
    },
    result: () => best?.value,
  };
}

function count(): Accumulator {
  let filled = 0;
  return {
    add(value) {
      if (!isBlank(value)) filled++;
    },
    result: () => filled,
    // A count is not in the column's unit.
    format: (value) => value,
    style: () => undefined,
  };
}

export const accumulators = {
  sum: (): Accumulator => new DecimalSum(),
  mean,
  min: () => extreme((rank, best) => rank < best),
  max: () => extreme((rank, best) => rank > best),
  count,
};
