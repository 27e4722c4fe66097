import { displayWidth, formatValue, stripAnsi } from '@tablewright/core';
import type { Worksheet } from 'wasm-xlsxwriter';
import { library } from '../library.js';
import { addressOf, checkExtent, limits, pastLimit } from '../limits.js';
import { formatShowing, widthIn } from './number-format.js';
import type { Style, Styles } from './styles.js';
import { dateFormatFor, needsAllDigits, numberOf } from './values.js';
import type { ColumnWidths } from './widths.js';

/** What sets a cell apart from the plain cells of a table. */
export interface Extras {
  readonly colSpan?: number;
  readonly rowSpan?: number;
  /** Has passed `isLink`. */
  readonly link?: string;
  readonly formula?: string;
  /** The text runs on over its neighbours, and neither wraps nor widens its column. */
  readonly spills?: boolean;
  /** Room to keep beside the text, in characters. */
  readonly spare?: number;
}

const PLAIN: Extras = {};
const USUAL_SIZE = 11;
const MAY_HOLD_ANSI = /[\x1b\x9b]/;
const LINE_END = /\r\n?|\n/;

/** Any other link could run a program or read a file, so its cell keeps only the text. */
export const isLink = (url = ''): boolean =>
  /^(https?:\/\/|ftps?:\/\/|mailto:)[^\p{Cc}]+$/iu.test(url);

/** Writes the cells of one sheet, each as the type that Excel should take it for. */
export class CellWriter {
  /** By column, the format that all its dates share. */
  dateFormats: (column: number) => string | undefined = () => undefined;

  #links = 0;
  /** Cells without a format wait here, since a row of them costs one call to the library. */
  #run: (string | number | boolean | undefined)[] = [];
  #runRow = 0;

  constructor(
    private readonly worksheet: Worksheet,
    readonly styles: Styles,
    readonly widths: ColumnWidths,
  ) {}

  /** Writes `value` if Excel can hold it and show it as `text`, and otherwise the text. */
  write(
    row: number,
    column: number,
    value: unknown,
    text: string,
    style: Style,
    extras = PLAIN,
  ): void {
    const { format } = style;
    const { colSpan = 1 } = extras;
    const number = numberOf(value);
    const code =
      number === undefined
        ? undefined
        : (format.numberFormat ?? this.#codeFor(value, number, text, column));
    const scale = (format.size ?? USUAL_SIZE) / USUAL_SIZE;
    let content: string | number | boolean;
    let width: number;

    if (code !== undefined) {
      content = number!;
      const isDate = value instanceof Date;
      width = isDate || format.numberFormat ? widthIn(code, content, isDate) : text.length;
      if (code) style = this.styles.withNumberFormat(style, code);
    } else if (typeof value === 'boolean' && text === `${value}`) {
      content = value;
      width = 'FALSE'.length + 1;
    } else {
      content = MAY_HOLD_ANSI.test(text) ? stripAnsi(text) : text;
      if (content.length > limits.cellText) {
        const what = `${addressOf(row, column)} has ${content.length} characters`;
        throw pastLimit(what, limits.cellText, 'Split the text over several cells, or write CSV');
      }
      const broken = LINE_END.test(content);
      width = broken ? widestLine(content) : displayWidth(content);
      const wraps = broken || (!extras.spills && width * scale > this.widths.room(column, colSpan));
      if (wraps && format.wrap === undefined && !format.shrink) style = this.styles.withWrap(style);
    }

    if (!extras.spills && !format.rotation) {
      this.widths.need(column, colSpan, width * scale + (format.indent ?? 0) + (extras.spare ?? 0));
    }
    if (extras !== PLAIN) this.#prepare(row, column, style, extras);
    if (extras.formula) this.#formula(row, column, content, style, extras.formula);
    else this.#put(row, column, content, style);
  }

  /** Hands the waiting cells to the library. */
  flush(): void {
    if (this.#run.length > 0) this.worksheet.writeRow(this.#runRow, 0, this.#run).free();
    this.#run.length = 0;
  }

  /** The format code that shows a number as its text: empty for none, `undefined` if none can. */
  #codeFor(value: unknown, number: number, text: string, column: number): string | undefined {
    const unformatted = text === formatValue(value);
    if (value instanceof Date) {
      return unformatted ? (this.dateFormats(column) ?? dateFormatFor([value])) : undefined;
    }
    if (!unformatted) return formatShowing(number, stripAnsi(text));
    return needsAllDigits(number) ? formatShowing(number, text) : '';
  }

  #put(row: number, column: number, content: string | number | boolean, { handle }: Style): void {
    if (typeof content === 'string' && content.startsWith('<r>')) {
      // The library takes such a text for its own markup, unless it comes in two pieces.
      const { Format, RichString } = library();
      const format = handle ?? new Format();
      const pieces = new RichString().append(format, '<').append(format, content.slice(1));
      this.worksheet.writeRichStringWithFormat(row, column, pieces, format).free();
    } else if (handle) {
      this.worksheet.writeWithFormat(row, column, content, handle).free();
    } else if (content !== '') {
      if (row !== this.#runRow) this.flush();
      this.#runRow = row;
      this.#run[column] = content;
    }
  }

  /** Merges and links a cell. Both write an empty or stand-in text, which the content replaces. */
  #prepare(
    row: number,
    column: number,
    style: Style,
    { colSpan = 1, rowSpan = 1, link }: Extras,
  ): void {
    const { Format, Url } = library();
    checkExtent(row + rowSpan, column + colSpan);
    if (colSpan * rowSpan > 1) {
      const [lastRow, lastColumn] = [row + rowSpan - 1, column + colSpan - 1];
      this.worksheet
        .mergeRange(row, column, lastRow, lastColumn, '', style.handle ?? new Format())
        .free();
    }
    if (!link) return;
    if (++this.#links > limits.links) {
      throw pastLimit(
        'There are too many links',
        limits.links,
        'Split the table over several sheets',
      );
    }
    if (link.length > limits.linkLength) {
      const what = `The link of ${addressOf(row, column)} has ${link.length} characters`;
      throw pastLimit(what, limits.linkLength, 'Shorten it, or write it as text');
    }
    const url = link.replace(/^[^:]+/, (scheme) => scheme.toLowerCase());
    this.worksheet.writeUrlWithText(row, column, new Url(url), '-').free();
  }

  #formula(
    row: number,
    column: number,
    result: string | number | boolean,
    style: Style,
    source: string,
  ): void {
    const { Format, Formula } = library();
    if (source.length > limits.formula) {
      const what = `The formula of ${addressOf(row, column)} has ${source.length} characters`;
      throw pastLimit(what, limits.formula, 'Split it over several cells');
    }
    const shown = typeof result === 'boolean' ? `${result}`.toUpperCase() : `${result}`;
    const formula = new Formula(source).setResult(shown);
    this.worksheet
      .writeFormulaWithFormat(row, column, formula, style.handle ?? new Format())
      .free();
  }
}

function widestLine(text: string): number {
  return text.split(LINE_END).reduce((widest, line) => Math.max(widest, displayWidth(line)), 0);
}
