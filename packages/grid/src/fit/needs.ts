import type { Layout } from '@tablewright/core';
import { type Bounds, boundsOf, sum } from './bounds.js';

/** A column that may be cut still shows this much. */
const TRUNCATED_WIDTH = 8;

/** What a table's columns need, from the ideal down to the bare least. Each is worked out on demand. */
export class Needs {
  readonly bounds: Bounds;
  /** The width left for text. */
  readonly room: number;
  /** Widths that wrap nothing, unless a column's own maximum does. */
  readonly ideal: readonly number[];

  #graphemes: readonly number[] | undefined;
  #words: { own: readonly number[]; withSpans: readonly number[] } | undefined;

  constructor(
    readonly layout: Layout,
    readonly maxWidth: number,
  ) {
    this.bounds = boundsOf(layout, maxWidth);
    this.room = maxWidth - layout.overhead;
    const capped = this.bounds.most.some((limit) => limit < Infinity);
    const least = this.raise(capped ? this.graphemes : this.bounds.least, layout.headroom());
    this.ideal = layout.natural.widths(least, this.bounds.most);
  }

  fits(widths: readonly number[]): boolean {
    return sum(widths) <= this.room;
  }

  /** Widths that hold each grapheme, even past a column's maximum. */
  get graphemes(): readonly number[] {
    const { layout, bounds } = this;
    this.#graphemes ??= layout.narrowest().widths(
      this.raise(
        bounds.least,
        layout.headroom().map(() => 2),
      ),
    );
    return this.#graphemes;
  }

  /** Widths that split no word of a cell within one column, and then of a spanning cell either. */
  get words(): { own: readonly number[]; withSpans: readonly number[] } {
    if (this.#words) return this.#words;
    const { columns } = this.layout.table;
    const demand = this.layout.words();
    const most = this.bounds.most.map((limit, at) =>
      columns[at]!.overflow === 'truncate' ? Math.min(limit, TRUNCATED_WIDTH) : limit,
    );
    const own = this.raise(this.graphemes, demand.columns, most);
    this.#words = { own, withSpans: demand.widths(own, most) };
    return this.#words;
  }

  /** The widths, each raised toward what is wanted as far as its maximum allows. */
  raise(widths: readonly number[], wanted: readonly number[], most = this.bounds.most): number[] {
    return widths.map((width, at) => Math.max(width, Math.min(wanted[at] ?? 0, most[at]!)));
  }
}
