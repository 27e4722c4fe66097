import { mergeStyles, type ResolvedCell } from '../model/cells.js';
import type { Style } from '../model/input.js';
import { truncateLine, wrapLine } from '../text/cut.js';
import { inLink, inStyle, openStyle } from '../text/style.js';
import { fractionWidth } from './decimal.js';
import type { Part } from './design.js';
import type { MeasuredSection } from './measure.js';
import { type MeasuredTable, sidesOf } from './measured-table.js';

/** Where a cell sits and how it looks, whatever its text. The plain cells of a column share one. */
export class Seat {
  /** A line without text. */
  readonly blank: string;
  /** The blank lines above and below the text. */
  readonly vpadding: readonly [number, number];

  readonly #room: number;
  readonly #before: number;
  /** The padding after the text, or -1 if the line ends with the text. */
  readonly #after: number;
  readonly #ink: string;
  /** The style of the padding, which shows a background. */
  readonly #ground: string;
  readonly #link: string | undefined;
  readonly #spaces: string[] = [];

  constructor(
    readonly cell: Omit<ResolvedCell, 'text' | 'value'>,
    private readonly part: Part,
    rowStyle: Style | undefined,
    private readonly layout: MeasuredTable,
    widths: readonly number[],
  ) {
    const end = cell.column + cell.colSpan;
    let room = layout.slack(cell);
    for (let at = cell.column; at < end; at++) room += widths[at]!;
    const [before, after] = layout.paddingOf(cell);
    const trimmed = layout.design.trim === 'padding' && end === widths.length;
    this.#room = Math.max(0, room);
    this.#before = before;
    this.#after = trimmed ? -1 : after;

    const colored = layout.ruler.options.color !== false;
    const style = colored ? mergeStyles(rowStyle, cell.style) : undefined;
    const { background, color, inverse } = style ?? {};
    this.#ink = openStyle(style);
    this.#ground =
      background !== undefined || inverse ? openStyle({ background, color, inverse }) : '';
    this.#link = colored ? cell.link : undefined;
    this.vpadding = sidesOf(cell.vpadding ?? 0);
    this.blank = this.#space(trimmed ? before : before + this.#room + after);
  }

  /** A measured text as finished lines: wrapped or cut, aligned, padded and styled. */
  linesOf(text: string, width: number): string[] {
    const { design, ruler, table } = this.layout;
    if (text.includes('\n'))
      return text.split('\n').flatMap((line) => this.linesOf(line, ruler.width(line)));
    const room = this.#room;
    if (width <= room || design.overflow === 'spill') return [this.line(text, width)];

    const cuts =
      this.cell.colSpan === 1 && table.columns[this.cell.column]!.overflow === 'truncate';
    const pieces = cuts
      ? [truncateLine(text, room, ruler, design.ellipsis)]
      : wrapLine(text, room, ruler, design.overflow);
    const ascii = !cuts && ruler.isAscii(text);
    return pieces.map((piece) => this.line(piece, ascii ? piece.length : ruler.width(piece)));
  }

  /** One line that needs no wrapping. */
  line(text: string, width: number): string {
    const { place, isolate } = this.layout.design;
    let line = place ? place(text, width, this.#room, this.cell, this.part) : text;
    const gap = place ? 0 : Math.max(0, this.#room - width);
    const lead = gap && this.#lead(line, gap);
    line = inStyle(line, this.#ink);
    if (this.#link) line = inLink(line, this.#link);
    if (isolate && line) line = `\u2068${line}\u2069`;
    line = this.#space(this.#before + lead) + line;
    return this.#after < 0 ? line : line + this.#space(gap - lead + this.#after);
  }

  /** How much of the gap goes before a line. */
  #lead(line: string, gap: number): number {
    const { align, column, colSpan } = this.cell;
    if (align === 'center') return gap >> 1;
    if (align !== 'decimal' || colSpan > 1)
      return align === 'right' || align === 'decimal' ? gap : 0;
    const { ruler, design, fractions } = this.layout;
    return Math.max(
      0,
      gap - Math.max(0, fractions[column]! - fractionWidth(line, ruler, design.decimalMark)),
    );
  }

  #space(count: number): string {
    this.#spaces[count] ??= inStyle(' '.repeat(count), this.#ground);
    return this.#spaces[count];
  }
}

const UNSTYLED: Style = {};

/** Gives the seats of each row, the same ones for all body rows that have no attributes. */
export class Seating {
  readonly #shared = new WeakMap<Style, readonly Seat[]>();

  constructor(
    readonly layout: MeasuredTable,
    readonly widths: readonly number[],
  ) {}

  of(section: MeasuredSection, index: number): readonly Seat[] {
    const { layout, widths } = this;
    const style = layout.design.rowStyle?.(section.offset + index, section.part);
    const shares = section.part === 'body' && !section.details.has(index);
    let seats = shares ? this.#shared.get(style ?? UNSTYLED) : undefined;
    if (seats) return seats;
    seats = layout
      .cells(section, index)
      .map((cell) => new Seat(cell, section.part, style, layout, widths));
    if (shares) this.#shared.set(style ?? UNSTYLED, seats);
    return seats;
  }
}
