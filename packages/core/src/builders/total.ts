import type { Accumulator, Total } from '../input/attributes.js';
import { checkOptions, is } from '../options.js';
import { TOTAL } from '../plain/brands.js';
import { carriedReader } from '../reading/table.js';
import { describeValue, isInstance } from '../value.js';

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;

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
    return this.#scale === 0 && !Number.isSafeInteger(sum) ? this.#units : sum;
  }
}

function mean(): Accumulator {
  const sum = new DecimalSum();
  return {
    add: (value) => sum.add(value),
    // Division leaves noise in the last of a double's 17 digits.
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
  };
}

const accumulators = {
  sum: (): Accumulator => new DecimalSum(),
  mean,
  min: () => extreme((rank, best) => rank < best),
  max: () => extreme((rank, best) => rank > best),
  count,
};

/**
 * A value computed from the data of its column: in a footer, from all of it, and in the body, from
 * the run of rows above. Empty cells are passed over. It is shown through `format`, or else the column's.
 */
export function total(
  kind: 'sum' | 'mean' | 'min' | 'max' | 'count',
  format?: { call(value: unknown): unknown }['call'],
): Total {
  const validators = { kind: is.oneOf(...Object.keys(accumulators)), format: is.function };
  checkOptions('total', { kind: kind ?? null, format }, validators);
  return {
    [TOTAL]: () => Object.assign(accumulators[kind](), format && { format }),
    toString: () => `total(${kind})`,
    ...carriedReader,
  };
}
