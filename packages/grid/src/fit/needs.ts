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
  #wordParts: readonly number[] | undefined;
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

  /** Widths that split the words of single cells only after a hyphen or a slash. */
  get wordParts(): readonly number[] {
    this.#wordParts ??= this.raise(this.graphemes, this.layout.wordParts().columns, this.#uncut);
    return this.#wordParts;
  }

  /** Widths that split no word of a cell within one column, and then of a spanning cell either. */
  get words(): { own: readonly number[]; withSpans: readonly number[] } {
    if (this.#words) return this.#words;
    const demand = this.layout.words();
    const own = this.raise(this.graphemes, demand.columns, this.#uncut);
    this.#words = { own, withSpans: demand.widths(own, this.#uncut) };
    return this.#words;
  }

  /** The most that each column can claim for keeping its words whole. */
  get #uncut(): readonly number[] {
    const { columns } = this.layout.table;
    return this.bounds.most.map((limit, at) =>
      columns[at]!.overflow === 'truncate' ? Math.min(limit, TRUNCATED_WIDTH) : limit,
    );
  }

  /** The widths, each raised toward what is wanted as far as its maximum allows. */
  raise(widths: readonly number[], wanted: readonly number[], most = this.bounds.most): number[] {
    return widths.map((width, at) => Math.max(width, Math.min(wanted[at] ?? 0, most[at]!)));
  }
}
