import type { Style } from '../model/input.js';
import type { BorderBars } from './border.js';
import type { Part } from './design.js';
import type { MeasuredSection } from './measure.js';
import type { MeasuredTable } from './measured-table.js';
import { Seat } from './seat.js';

const UNSTYLED: Style = {};

/** Gives the seats of each row, the same ones for all body rows that have no attributes. */
export class Seating {
  readonly #shared = new WeakMap<Style, readonly Seat[]>();

  constructor(
    readonly layout: MeasuredTable,
    readonly widths: readonly number[],
    private readonly bars: Readonly<Record<Part, BorderBars>>,
  ) {}

  of(section: MeasuredSection, index: number): readonly Seat[] {
    const { layout, widths } = this;
    const style = layout.design.rowStyle?.(section.offset + index, section.part);
    const shares = section.part === 'body' && !section.details.has(index);
    let seats = shares ? this.#shared.get(style ?? UNSTYLED) : undefined;
    if (seats) return seats;
    const { left, divider } = this.bars[section.part];
    seats = layout
      .cells(section, index)
      .map(
        (cell) =>
          new Seat(cell, section.part, style, cell.column === 0 ? left : divider, layout, widths),
      );
    if (shares) this.#shared.set(style ?? UNSTYLED, seats);
    return seats;
  }
}
