import type { Style } from '../../input/attributes.js';
import { isTruncated, mergeStyles, type ResolvedCell } from '../../model/cells.js';
import type { PlacedCell } from '../../model/model.js';
import { flat, MAX_KEPT_PADDING } from '../../plain/row.js';
import { wrapAscii } from '../../text/ascii.js';
import { truncateLine, wrapLine } from '../../text/cut.js';
import { isDrawnFrame, wrapInStrips } from '../../text/drawn-frame.js';
import { inLink, inStyle } from '../../text/style.js';
import type { FrameDesign, Part } from '../design.js';
import { fractionWidth } from '../measure/decimal.js';
import type { MeasuredTable } from '../measure/table.js';
import { backgroundCode, styleCode } from './style-codes.js';
import { wrapPrepared } from './wrap-prepared.js';

/** A line that is one URL, perhaps in colour, and no longer than terminals take. */
const LONE_URL = /^(\x1b\[[\d;]*m)*(https?:\/\/[^\x1b ]{1,2000})(\x1b\[[\d;]*m)*$/;

const ASCII_GUIDES: Readonly<Record<string, string>> = { '│': '|', '├': '|', '└': '`', '─': '-' };

/**
 * Turns text into the finished lines of one cell: wrapped or cut, aligned, padded and styled. The
 * plain cells of a column share a formatter. Each line begins with the vertical line on the cell's
 * left, which saves an append.
 */
export class CellFormatter {
  readonly cell: Omit<ResolvedCell, 'text' | 'value'>;
  /** The vertical line on the left. */
  readonly bar: string;
  /** A line without text. */
  readonly blank: string;

  readonly #measured: MeasuredTable;
  readonly #part: Part;
  /** The width that the text has. */
  readonly #room: number;
  /** The padding and tree guide that begin the text's first line, and each of its others. */
  readonly #starts: readonly [first: string, others: string];
  /** The padding after the text, or -1 if the line ends with the text. */
  readonly #after: number;
  readonly #textCode: string;
  readonly #paddingCode: string;
  readonly #link: string | undefined;
  readonly #place: FrameDesign['place'];
  readonly #isolate: boolean | undefined;
  readonly #overflow: FrameDesign['overflow'] | 'truncate';
  /** What stands before and after a text, by the number of spaces that align it. */
  readonly #leads: string[] = [];
  readonly #trails: string[] = [];

  constructor(
    cell: ResolvedCell,
    part: Part,
    rowStyle: Style | undefined,
    bar: string,
    measured: MeasuredTable,
    widths: readonly number[],
  ) {
    const { table, design, measurer, spacing } = measured;
    const { column, colSpan, guides } = cell;
    const { place, isolate, overflow = 'word' } = design;
    let room = spacing.extraRoom(cell);
    for (let at = column; at < column + colSpan; at++) room += widths[at]!;
    const [before, after] = spacing.paddingOf(cell);
    const style = mergeStyles(rowStyle, cell.style);
    const cuts = colSpan === 1 && isTruncated(table.columns[column]!);

    this.cell = cell;
    this.bar = bar;
    this.#measured = measured;
    this.#part = part;
    this.#room = Math.max(0, room);
    this.#after = design.trim === 'padding' && column + colSpan === widths.length ? -1 : after;
    this.#textCode = styleCode(style, measurer);
    this.#paddingCode = backgroundCode(style, measurer);
    this.#link = measurer.options.color === false ? undefined : cell.link;
    this.#place = place;
    this.#isolate = isolate;
    this.#overflow = cuts && overflow !== 'spill' ? 'truncate' : overflow;

    const padding = ' '.repeat(before);
    this.#starts = guides
      ? [padding + this.#guide(0), padding + this.#guide(1)]
      : [padding, padding];
    this.blank = this.#lineStart(this.#after < 0 ? 0 : this.#room + after);
  }

  /** The lines of a text, given the width of its widest line and whether it is all ASCII. */
  lines(text: string, width: number, ascii: boolean): string[] {
    if (
      ascii &&
      width > this.#room &&
      this.#overflow === 'word' &&
      text[0] !== ' ' &&
      !this.cell.guides &&
      !text.startsWith('http')
    ) {
      const lines = wrapAscii(text, this.#room);
      for (let at = 0; at < lines.length; at++)
        lines[at] = this.line(lines[at]!, lines[at]!.length);
      return lines;
    }
    if (width <= this.#room && (ascii || !text.includes('\n')))
      return [this.line(text, width, true)];
    return this.#finish(this.#fit(text, width));
  }

  /** The same for a text as it was before `prepare`, if it has to wrap at words. */
  preparedLines(given: string, width: number, own: PlacedCell | undefined): string[] | undefined {
    if (width <= this.#room || this.#overflow !== 'word' || this.cell.subtable) return undefined;
    const { design, measurer } = this.#measured;
    const prepare = (line: string) => design.prepare!(line, this.cell.column, this.#part, own);
    return this.#finish(wrapPrepared(given, prepare, this.#room, measurer));
  }

  #finish(lines: readonly string[]): string[] {
    const { measurer } = this.#measured;
    return lines.map((line, at) => this.line(line, measurer.width(line), at === 0));
  }

  /** One line that needs no wrapping. */
  line(text: string, width: number, isFirst = false): string {
    const place = this.#place;
    let line = place ? place(text, width, this.#room, this.cell, this.#part) : text;
    const gap = place ? 0 : Math.max(0, this.#room - width);
    const lead = gap && this.#spacesBefore(line, gap);
    if (this.#textCode) line = inStyle(line, this.#textCode);
    if (this.#link) line = inLink(line, this.#link);
    if (this.#isolate && line) line = `\u2068${line}\u2069`;
    const start =
      isFirst && this.cell.guides
        ? this.#padded(this.bar, this.#starts[0], lead, [])
        : this.#lineStart(lead);
    if (this.#after < 0) return start + line;
    const trail = gap - lead + this.#after;
    return start + line + (this.#trails[trail] ?? this.#padded('', '', trail, this.#trails));
  }

  /** Breaks a text into lines that fit the room. */
  #fit(text: string, width: number): string[] {
    const { table, design, measurer } = this.#measured;
    const { subtable, column } = this.cell;
    const room = this.#room;
    const overflow = this.#overflow;
    if (width <= room || overflow === 'spill') return text.split('\n');
    if (subtable && design.subtables) text = design.subtables.draw(subtable, room);
    if (overflow !== 'truncate' && isDrawnFrame(text)) return wrapInStrips(text, room, measurer);
    return text.split('\n').flatMap((line) => {
      if (measurer.width(line) <= room) return line;
      const url = design.linksUrls && !this.#link && LONE_URL.exec(line)?.[2];
      if (url) line = inLink(line, url);
      return overflow === 'truncate'
        ? truncateLine(line, room, measurer, design.ellipsis, table.columns[column]!.truncateAt)
        : wrapLine(line, room, measurer, overflow);
    });
  }

  /** How much of the gap between a line and the room goes before the line. */
  #spacesBefore(line: string, gap: number): number {
    const { align, column, colSpan } = this.cell;
    if (align === 'center') return gap >> 1;
    if (align !== 'decimal' || colSpan > 1)
      return align === 'right' || align === 'decimal' ? gap : 0;
    const { measurer, design, fractions } = this.#measured;
    const after = fractions[column]! - fractionWidth(line, measurer, design.decimalMark);
    return Math.max(0, gap - Math.max(0, after));
  }

  /** A tree guide, as wide as that of the first line, and in ASCII if the border is. */
  #guide(which: 0 | 1): string {
    const { design, measurer } = this.#measured;
    const guides = this.cell.guides!;
    const guide =
      design.border.body.divider === '|'
        ? guides[which].replace(/\S/g, (sign) => ASCII_GUIDES[sign]!)
        : guides[which];
    return guide + ' '.repeat(measurer.builtInWidth(guides[0]) - measurer.builtInWidth(guide));
  }

  #lineStart(spaces: number): string {
    return this.#leads[spaces] ?? this.#padded(this.bar, this.#starts[1], spaces, this.#leads);
  }

  /** Padding, with the background, after a bar. It is kept for the next line that needs as many spaces. */
  #padded(bar: string, start: string, spaces: number, kept: string[]): string {
    const padding = inStyle(start + ' '.repeat(spaces), this.#paddingCode);
    if (spaces >= MAX_KEPT_PADDING) return bar + padding;
    kept[spaces] = flat(bar, padding);
    return kept[spaces];
  }
}
