import { type ColumnModel, displayWidth, showControls, stripAnsi, wrap } from '@tablewright/core';
import type { Worksheet } from 'wasm-xlsxwriter';
import type { Patch } from '../archive.js';
import { addressOf, checkExtent, limits, pastLimit } from '../limits.js';
import { RowHeights } from './heights.js';
import {
  addedDecimals,
  dateWidthIn,
  formatShowing,
  type SharedFormat,
  widthIn,
} from './number-format.js';
import { CellStore } from './store.js';
import type { Style, Styles } from './styles.js';
import { type Content, dateFormatFor, needsAllDigits, numberOf } from './values.js';
import { ColumnWidths } from './widths.js';

/** What sets a cell apart from the plain cells of a table. */
interface Extras {
  readonly colSpan?: number;
  readonly rowSpan?: number;
  /** From `urlOf`. */
  readonly link?: string;
  readonly formula?: string;
  /** The text runs on over its neighbours, and neither wraps nor widens its column. */
  readonly spills?: boolean;
  /** Room to keep beside the text, in characters. */
  readonly spare?: number;
}

const PLAIN: Extras = {};
const USUAL_SIZE = 11;
/** About how many characters, turned on end, are as tall as a line. */
const CHARACTERS_PER_LINE = 2.5;
/** Colours are dropped, and other escapes shown. Any other control is kept as it is. */
const ESCAPE_OR_BELL = /[\x07\x1b\x9b]/;
/** Without it, LibreOffice shows 1 and 0. */
const BOOLEAN_FORMAT = '"TRUE";"TRUE";"FALSE"';
export const LINE_END = /\r\n?|\n/;

/** Writes the cells of one sheet, each as the type that Excel should take it for, and makes room. */
export class CellWriter {
  /** By column, the format that all its dates share. */
  dateFormats: ((column: number) => string) | undefined;
  /** By column, the fullest format that a number or date was written in. */
  numberFormats: (string | undefined)[] = [];
  /** By column, the format that all its numbers share, if they come from one pattern. */
  sharedFormats: readonly (SharedFormat | undefined)[] = [];
  readonly heights = new RowHeights();
  readonly #widths: ColumnWidths;
  readonly #store: CellStore;

  constructor(
    private readonly worksheet: Worksheet,
    readonly styles: Styles,
    columns: readonly ColumnModel[],
  ) {
    this.#widths = new ColumnWidths(columns);
    this.#store = new CellStore(worksheet, styles.plain);
  }

  /** Writes `value` if Excel can hold it and show it as `text`, and otherwise the text. */
  write(
    row: number,
    column: number,
    value: unknown,
    text: string,
    given: Style,
    extras = PLAIN,
  ): void {
    const {
      numberFormat,
      size = USUAL_SIZE,
      indent = 0,
      rotation,
      shrink,
      wrap: wraps,
    } = given.format;
    const { colSpan = 1, rowSpan = 1, spills, spare = 0 } = extras;
    const scale = size / USUAL_SIZE;
    const number = numberOf(value);
    const code =
      number === undefined
        ? undefined
        : (numberFormat ?? this.#codeFor(value, number, text, column));
    let style = given;
    let content: Content;
    let width: number;
    let lines = 1;

    if (code !== undefined) {
      content = number!;
      if (value instanceof Date) width = dateWidthIn(code);
      else if (numberFormat) width = widthIn(code, content);
      else width = text.length + (this.sharedFormats[column] ? addedDecimals(code, text) : 0);
      if (code.length > (this.numberFormats[column]?.length ?? 0))
        this.numberFormats[column] = code;
      if (code) style = this.styles.withNumberFormat(style, code);
    } else if (typeof value === 'boolean' && text === `${value}`) {
      content = value;
      width = 'FALSE'.length;
      style = this.styles.withNumberFormat(style, BOOLEAN_FORMAT);
    } else {
      content = cellText(text, row, column);
      // A number that only text can show, such as 1.5 GB, stands where the others do.
      if (number !== undefined && !given.format.align)
        style = this.styles.of({ ...given.format, align: 'right' });
      const broken = LINE_END.test(content);
      const room = Math.max(1, Math.floor(this.#widths.room(column, colSpan) / scale));
      width = broken ? widestLine(content) : displayWidth(content);
      if ((broken || width > room) && (wraps ?? !(shrink || spills))) {
        style = this.styles.withWrap(style);
        lines = wrap(content, Math.min(room, limits.cellText)).length;
      }
    }

    if (rotation) [width, lines] = turn(width, lines, rotation);
    checkExtent(row + rowSpan, column + colSpan);
    if (!spills && !shrink) this.#widths.need(column, colSpan, width * scale + indent + spare);
    this.heights.need(row, rowSpan, lines * scale);

    if (colSpan * rowSpan > 1) this.#store.merge(row, column, rowSpan, colSpan, style.handle);
    if (extras.link) this.#store.link(row, column, extras.link);
    if (extras.formula) this.#store.formula(row, column, extras.formula, content, style.handle);
    else this.#store.put(row, column, content, style.handle);
  }

  /** Whether a plain cell's text takes more than one line. No character is wider than two. */
  isTall(text: string, column: number): boolean {
    const room = this.#widths.room(column, 1);
    return LINE_END.test(text) || (text.length * 2 > room && displayWidth(text) > room);
  }

  /** Returns what remains to be done to the saved sheet. */
  finish(): { cells: Patch | undefined; links: Patch | undefined } {
    this.#store.flush();
    this.#widths.apply(this.worksheet);
    this.heights.apply(this.worksheet);
    return { cells: this.#store.patch, links: this.#store.links.patch };
  }

  /** The format code that shows a number as its text: empty for none, `undefined` if none can. */
  #codeFor(value: unknown, number: number, text: string, column: number): string | undefined {
    if (value instanceof Date) {
      const unformatted = text.endsWith('Z') && Date.parse(text) === value.getTime();
      return unformatted ? (this.dateFormats?.(column) ?? dateFormatFor([value])) : undefined;
    }
    const shared = this.sharedFormats[column]?.(number, text);
    if (shared) return shared;
    if (text !== `${value}`) return formatShowing(number, stripAnsi(text));
    return needsAllDigits(number) ? formatShowing(number, text) : '';
  }
}

function cellText(text: string, row: number, column: number): string {
  const plain = ESCAPE_OR_BELL.test(text) ? showControls(text) : text;
  if (plain.length <= limits.cellText) return plain;
  const what = `${addressOf(row, column)} has ${plain.length} characters`;
  throw pastLimit(what, limits.cellText, 'Split the text over several cells, or write CSV');
}

function widestLine(text: string): number {
  return text.split(LINE_END).reduce((widest, line) => Math.max(widest, displayWidth(line)), 0);
}

/** The width and the lines that a text takes once it is rotated. */
function turn(width: number, lines: number, degrees: number): [number, number] {
  if (degrees === 270) return [lines * CHARACTERS_PER_LINE, width];
  const angle = (Math.abs(degrees) * Math.PI) / 180;
  const [along, across] = [Math.cos(angle), Math.sin(angle)];
  return [
    width * along + lines * CHARACTERS_PER_LINE * across,
    lines * along + (width / CHARACTERS_PER_LINE) * across,
  ];
}
