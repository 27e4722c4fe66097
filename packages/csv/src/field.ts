import { showControls } from '@tablewright/core';

export interface Dialect {
  readonly delimiter: string;
  readonly quote: string;
  readonly alwaysQuote: boolean;
  readonly formulaGuard: boolean;
}

/** The bell, and the characters that begin an escape sequence. */
const DRIVES_TERMINAL = /[\x07\x1b\x90\x98\x9b\x9d-\x9f]/;

/** Spreadsheets may skip leading space, and some take the full-width signs as well. */
const FORMULA = /^[ \t\n\r]*[-+=@－＋＝＠]./s;
const SIGNED_NUMBER =
  /^\s*[-+](?:Infinity|\p{Sc}?[.,]?\d[\d.,' \xa0\u202f]*(?:[eE][-+]?\d+)?[%\p{Sc}]?)$/u;

/** From this length on, the engine's own searches beat a loop. */
const LONG = 24;

/** Writes texts as the fields of one dialect. */
export class FieldWriter {
  readonly #delimiterCode: number;
  readonly #quoteCode: number;

  constructor(private readonly dialect: Dialect) {
    this.#delimiterCode = dialect.delimiter.charCodeAt(0);
    this.#quoteCode = dialect.quote.charCodeAt(0);
  }

  write(given: string): string {
    const { quote, alwaysQuote, formulaGuard } = this.dialect;
    if (!alwaysQuote && this.#isShortAndPlain(given)) return given;
    let text = DRIVES_TERMINAL.test(given) ? showControls(given) : given;
    if (formulaGuard && FORMULA.test(text) && !SIGNED_NUMBER.test(text)) text = `'${text}`;
    if (!alwaysQuote && !this.#needsQuotes(text)) return text;
    return quote + text.split(quote).join(quote + quote) + quote;
  }

  /** The fast path. It errs toward no, which only costs a closer look. */
  #isShortAndPlain(text: string): boolean {
    const { length } = text;
    if (length === 0 || length >= LONG) return length === 0;
    // Whatever begins a formula is below "0", from "=" to "@", or full-width.
    const first = text.charCodeAt(0);
    if (first < 0x30 || (first >= 0x3d && first <= 0x40) || first >= 0xfeff) return false;
    const delimiter = this.#delimiterCode;
    const quote = this.#quoteCode;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      // Both blocks of controls, from 0x00 and from 0x80, have no bit of this mask.
      if ((code & 0xff60) === 0 || code === delimiter || code === quote) return false;
    }
    return true;
  }

  #needsQuotes(text: string): boolean {
    const { delimiter, quote } = this.dialect;
    // A delimiter of several characters may also begin in the text and end in the real one.
    const reach = delimiter.length > 1 ? text + delimiter.slice(0, -1) : text;
    return (
      reach.includes(delimiter) ||
      text.includes(quote) ||
      text.includes('\n') ||
      text.includes('\r') ||
      // A reader would take this for a byte-order mark.
      text.startsWith('\ufeff')
    );
  }
}
