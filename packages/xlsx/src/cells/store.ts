import type { Format, Worksheet } from 'wasm-xlsxwriter';
import { type Patch, xmlPatch } from '../archive.js';
import { toLabel } from '../label.js';
import { library } from '../library.js';
import { addressOf, limits, pastLimit } from '../limits.js';

/** What Excel holds in a cell. A date is a number with a format. */
export type Content = string | number | boolean;

/** Excel would take any other link for a file or a program, so its cell keeps only the text. */
export const isLink = (url = ''): boolean =>
  /^(https?:\/\/|ftps?:\/\/|mailto:)[^\p{Cc}\ufffe\uffff]+$/iu.test(url);

// The library stores 0 for a formula without a result, and LibreOffice shows that instead of
// calculating. So such a formula gets a stand-in, which is taken out again.
const NO_RESULT = 'no result yet';
const dropResults = xmlPatch((xml) => xml.replaceAll(`</f><v>${NO_RESULT}</v>`, '</f>'));

/** Hands cells to the library. `merge` and `link` write a stand-in text, so they come first. */
export class CellStore {
  /** What remains to be done to the saved sheet. */
  patch: Patch | undefined;
  #links = 0;
  /** Cells without a format wait here, since a row of them costs one call. */
  readonly #waiting: (Content | undefined)[] = [];
  #waitingRow = 0;

  constructor(private readonly worksheet: Worksheet) {}

  put(row: number, column: number, content: Content, format: Format | undefined): void {
    if (typeof content === 'string' && content.startsWith('<r>')) {
      // The library takes such a text for its own markup, unless it comes in two pieces.
      const font = format ?? plainFormat();
      const pieces = new (library().RichString)().append(font, '<').append(font, content.slice(1));
      this.worksheet.writeRichStringWithFormat(row, column, pieces, font).free();
    } else if (format) {
      this.worksheet.writeWithFormat(row, column, content, format).free();
    } else if (content !== '') {
      if (row !== this.#waitingRow) this.flush();
      this.#waitingRow = row;
      this.#waiting[column] = content;
    }
  }

  flush(): void {
    if (this.#waiting.length > 0)
      this.worksheet.writeRow(this.#waitingRow, 0, this.#waiting).free();
    this.#waiting.length = 0;
  }

  merge(
    row: number,
    column: number,
    rowSpan: number,
    colSpan: number,
    format = plainFormat(),
  ): void {
    this.worksheet
      .mergeRange(row, column, row + rowSpan - 1, column + colSpan - 1, '', format)
      .free();
  }

  link(row: number, column: number, url: string): void {
    if (++this.#links > limits.links) {
      throw pastLimit(
        'There are too many links',
        limits.links,
        'Split the table over several sheets',
      );
    }
    if (url.length > limits.linkLength) {
      const what = `The link of ${addressOf(row, column)} has ${url.length} characters`;
      throw pastLimit(what, limits.linkLength, 'Shorten it, or write it as text');
    }
    const target = new (library().Url)(url.replace(/^[^:]+/, (scheme) => scheme.toLowerCase()));
    this.worksheet.writeUrlWithText(row, column, target, '-').free();
  }

  formula(
    row: number,
    column: number,
    source: string,
    result: Content,
    format = plainFormat(),
  ): void {
    if (source.length > limits.formula) {
      const what = `The formula of ${addressOf(row, column)} has ${source.length} characters`;
      throw pastLimit(what, limits.formula, 'Split it over several cells');
    }
    const shown =
      typeof result === 'boolean' ? `${result}`.toUpperCase() : `${result}` || NO_RESULT;
    if (shown === NO_RESULT) this.patch = dropResults;
    const formula = new (library().Formula)(toLabel(source)).setResult(toLabel(shown));
    this.worksheet.writeFormulaWithFormat(row, column, formula, format).free();
  }
}

const plainFormat = () => new (library().Format)();
