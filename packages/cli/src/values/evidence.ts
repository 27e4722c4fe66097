import { readDate } from './date.js';
import { readNumber } from './number.js';

/** What stands where a value is missing. It counts neither for a type nor against it. */
const MISSING = /^\s*(?:|-+|[–—?]|n\/?a|nan|null|none|nil|[-+]?inf(?:inity)?|#[a-z/0]+[!?]?)\s*$/i;
const CODE = /^\s*0\d+\s*$/;

const isMissing = (text: string): boolean => text.length < 20 && MISSING.test(text);

/** Counts the values that can be read in only one of two ways, such as day or month first. */
class Poll<Way extends string> {
  /** How many values can be read at all. */
  total = 0;
  /** A value that both ways read, but differently. */
  doubtful: string | undefined;
  /** For each way, the values that only it reads: how many, and the first. */
  readonly only = new Map<Way, { count: number; readonly example: string }>();

  constructor(private readonly ways: readonly [Way, Way]) {}

  /** Takes what each way makes of a text, and says whether either makes anything. */
  add(text: string, first: unknown, second: unknown): boolean {
    if (first === undefined && second === undefined) return false;
    this.total++;
    if (first === undefined || second === undefined) {
      const way = this.ways[first === undefined ? 1 : 0];
      if (!this.only.has(way)) this.only.set(way, { count: 0, example: text });
      this.only.get(way)!.count++;
    } else if (first !== second) this.doubtful ??= text;
    return true;
  }

  /** The way that most values demand, if any does. */
  get winner(): Way | undefined {
    return [...this.only].sort((a, b) => b[1].count - a[1].count)[0]?.[0];
  }

  get isOpen(): boolean {
    return this.doubtful !== undefined && this.only.size === 0;
  }
}

/** What the values of one column say about its type. */
export class Evidence {
  /** How many values it has seen that are not missing. */
  count = 0;
  readonly numbers = new Poll(['.', ',']);
  readonly dates = new Poll(['dmy', 'mdy']);

  readonly #units = new Set<string>();
  #hasCodes = false;

  add(text: string): void {
    if (isMissing(text)) return;
    this.count++;
    const [point, comma] = [readNumber(text, '.'), readNumber(text, ',')];
    if (this.numbers.add(text, point?.value, comma?.value)) {
      const { unit } = (point ?? comma)!;
      if (unit && this.#units.size < 2) this.#units.add(unit);
    } else if (!this.dates.add(text, readDate(text, 'dmy')?.time, readDate(text, 'mdy')?.time)) {
      this.#hasCodes ||= CODE.test(text);
    }
  }

  /** The type of most values, so that a row of units or a stray remark changes nothing. */
  get kind(): 'number' | 'date' | 'text' {
    const isQuantity = !this.#hasCodes && this.#units.size < 2;
    if (isQuantity && this.numbers.total > this.count / 2) return 'number';
    return this.dates.total > this.count / 2 ? 'date' : 'text';
  }
}
