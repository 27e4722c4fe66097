import type { Demand } from './layout.js';

interface SpanDemand {
  readonly column: number;
  readonly colSpan: number;
  /** What the widths of the spanned columns must add up to. */
  need: number;
}

/** A demand that is gathered cell by cell. */
export class DemandTally implements Demand {
  readonly columns: number[];
  readonly #spans = new Map<number, SpanDemand>();

  constructor(columnCount: number) {
    this.columns = Array(columnCount).fill(0);
  }

  add(column: number, colSpan: number, need: number): void {
    if (colSpan === 1) {
      if (need > this.columns[column]!) this.columns[column] = need;
      return;
    }
    const key = colSpan * (this.columns.length + 1) + column;
    if (need > (this.#spans.get(key)?.need ?? 0)) this.#spans.set(key, { column, colSpan, need });
  }

  widths(least: readonly number[] = [], most: readonly number[] = []): number[] {
    const cap = (column: number) => most[column] ?? Infinity;
    const widths = this.columns.map((need, at) =>
      Math.max(least[at] ?? 0, Math.min(need, cap(at))),
    );
    const spans = [...this.#spans.values()].sort((a, b) => a.colSpan - b.colSpan);
    for (const { column, colSpan, need } of spans) {
      let open = Array.from({ length: colSpan }, (_, at) => column + at);
      let lacking = open.reduce((rest, at) => rest - widths[at]!, need);
      while (lacking > 0 && open.length > 0) {
        open = open.filter((at) => widths[at]! < cap(at));
        open.forEach((at, turn) => {
          const share = Math.min(Math.ceil(lacking / (open.length - turn)), cap(at) - widths[at]!);
          widths[at]! += share;
          lacking -= share;
        });
      }
    }
    return widths;
  }
}
