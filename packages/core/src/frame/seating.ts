import type { Appearance, Style } from '../model/input.js';
import type { BorderBars } from './border.js';
import type { Part } from './design.js';
import type { MeasuredSection } from './measure.js';
import type { MeasuredTable } from './measured-table.js';
import { Seat } from './seat.js';

/** The shared seats by column, and how many columns have one so far. */
interface Pool {
  readonly seats: Seat[];
  size: number;
}

const UNSTYLED: Style = {};

/** Gives the seats of each row. Body cells that have no attributes share one for each column. */
export class Seating {
  /** By the design's style for the row. */
  readonly #shared = new WeakMap<Style, Pool>();

  constructor(
    readonly layout: MeasuredTable,
    readonly widths: readonly number[],
    private readonly bars: Readonly<Record<Part, BorderBars>>,
  ) {}

  of(section: MeasuredSection, index: number): readonly Seat[] {
    const { layout, widths } = this;
    const { part } = section;
    const style = layout.design.rowStyle?.(section.offset + index, part);
    const row = section.details.get(index);
    const rowIsPlain = part === 'body' && !(row && hasAppearance(row));
    const shared = rowIsPlain ? this.#sharedFor(style ?? UNSTYLED) : undefined;
    if (shared && !row && shared.size === widths.length) return shared.seats;

    const { left, divider } = this.bars[part];
    return layout.cells(section, index).map((cell) => {
      const pool = row?.cells[cell.column] ? undefined : shared;
      const known = pool?.seats[cell.column];
      if (known) return known;
      const seat = new Seat(cell, part, style, cell.column === 0 ? left : divider, layout, widths);
      if (pool) {
        pool.seats[cell.column] = seat;
        pool.size++;
      }
      return seat;
    });
  }

  #sharedFor(style: Style): Pool {
    if (!this.#shared.has(style)) this.#shared.set(style, { seats: [], size: 0 });
    return this.#shared.get(style)!;
  }
}

function hasAppearance({ align, valign, padding, vpadding, style }: Appearance): boolean {
  return (align ?? valign ?? padding ?? vpadding ?? style) !== undefined;
}
