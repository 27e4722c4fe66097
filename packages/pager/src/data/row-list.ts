import type { Pattern } from './pattern.js';
import type { Sheet } from './sheet.js';
import { byKeys, inGroups, mergeRows, sortRows, thenBy } from './sort.js';
import type { ColumnKeys, Key } from './sort-keys.js';
import { batches, part, type Work } from './work.js';

export interface Sort {
  readonly keys: ColumnKeys;
  readonly descending: boolean;
}

export interface Filter {
  /** As it was typed. */
  readonly text: string;
  /** Absent for a test of the caller's. */
  readonly pattern?: Pattern;
  /** Those of the rows that pass. */
  select(rows: readonly number[]): readonly number[];
}

/** The rows on show: those that pass the filters, in the order of the sorts, and then the footer. */
export class RowList {
  /** Absent while the rows are simply the sheet's. */
  #rows: readonly number[] | undefined;
  /** For each sort, the keys that the rows are in order by. */
  #keys: readonly (readonly Key[])[] = [];
  #rowsSeen = 0;

  constructor(
    private readonly sheet: Sheet,
    /** The latest first. Each of the others breaks the ties of those before it. */
    readonly sorts: readonly Sort[] = [],
    readonly filters: readonly Filter[] = [],
  ) {
    if (sorts.length > 0 || filters.length > 0) this.#rows = [];
  }

  get bodyCount(): number {
    return this.#rows?.length ?? this.sheet.bodyCount;
  }

  /** A filter hides the footer, whose totals would count rows that are not shown. */
  get count(): number {
    const { rowCount, bodyCount } = this.sheet;
    return this.bodyCount + (this.filters.length > 0 ? 0 : rowCount - bodyCount);
  }

  /** The rows are the sheet's, all of them and in its order. */
  get isOriginal(): boolean {
    return !this.#rows;
  }

  /** The sheet has rows that are yet to be filtered and sorted. */
  get isBehind(): boolean {
    return this.#rows !== undefined && this.#rowsSeen < this.sheet.bodyCount;
  }

  rowAt(position: number): number {
    if (!this.#rows) return position;
    return this.#rows[position] ?? this.sheet.bodyCount + position - this.#rows.length;
  }

  /** Where a body row stands, or -1 if it is not on show. */
  positionOf(row: number): number {
    return this.#rows?.indexOf(row) ?? (row < this.sheet.bodyCount ? row : -1);
  }

  /** Where the row at a position of another list stands, or else the next of its rows that is on show. */
  follow(other: RowList, position: number): number {
    const shown = this.#rows && new Set(this.#rows);
    for (let at = position; at < other.bodyCount; at++) {
      const row = other.rowAt(at);
      if (!shown || shown.has(row)) return this.positionOf(row);
    }
    const inFooter = position - other.bodyCount;
    return Math.min(this.bodyCount + Math.max(inFooter, -1), this.count - 1);
  }

  /** Takes in the rows that have been read since. The list changes only when the work ends. */
  *catchUp(): Work {
    if (!this.#rows || !this.isBehind) return;
    const { sorts } = this;
    const end = this.sheet.bodyCount;
    if (sorts.length > 0) {
      const keys: (readonly Key[])[] = [];
      for (const [at, sort] of sorts.entries()) {
        const share = 0.4 / sorts.length;
        keys.push(yield* part(sort.keys.read(end), at * share, (at + 1) * share));
      }
      const isInOrder = keys.every((each, at) => each === this.#keys[at]);
      const [known, start] = isInOrder ? [this.#rows, this.#rowsSeen] : [[], 0];
      const orders = sorts.map(({ descending }, at) => byKeys(keys[at]!, descending));
      const compare = inGroups(this.sheet, orders.reduce(thenBy));
      const passing = yield* part(this.#passing(start, end, known), 0.4, 0.5);
      const added = yield* part(sortRows(passing, compare), 0.5, 0.99);
      this.#rows = yield* part(mergeRows(known, added, compare), 0.99, 1);
      this.#keys = keys;
    } else {
      this.#rows = this.#rows.concat(yield* this.#passing(this.#rowsSeen, end, this.#rows));
    }
    this.#rowsSeen = end;
  }

  *#passing(start: number, end: number, known: readonly number[]): Work<number[]> {
    const passing: number[] = [];
    for (const batch of batches(start, end)) {
      yield (batch[0]! - start) / (end - start);
      passing.push(...this.filters.reduce<readonly number[]>((rows, it) => it.select(rows), batch));
    }
    return this.filters.length > 0 && this.sheet.hasGroups
      ? this.#underHeadings(passing, known)
      : passing;
  }

  /** A filter keeps the heading of each group that it leaves a row of, and no subtotal. */
  #underHeadings(passing: readonly number[], known: readonly number[]): number[] {
    const { sheet } = this;
    let above = known.length > 0 ? sheet.headingsOf(known.at(-1)!) : [];
    return passing.flatMap((row) => {
      if (sheet.details(row)?.role) return [];
      const before = above;
      above = sheet.headingsOf(row);
      return [...above.filter((heading) => !before.includes(heading)), row];
    });
  }
}
