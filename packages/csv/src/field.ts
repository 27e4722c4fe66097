import { showControls } from '@tablewright/core';
import { checkLimit } from '@tablewright/core/internal';
import { FormulaGuard } from './formula.js';

export interface Dialect {
  readonly delimiter: string;
  readonly quote: string;
  readonly alwaysQuote: boolean;
  readonly formulaGuard: boolean;
  readonly keepControls: boolean;
  readonly onGuard: ((text: string) => void) | undefined;
}

/** Every control but white space, and those that reorder text. */
const CONTROL = /[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066\u2067]/;

/** Text between the controls that can be kept, which are all but the bell and those of a sequence. */
const NOT_KEPT =
  /[^\0-\x06\x08\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f-\x8f\x91-\x97\x99\x9a\u2028-\u202e\u2066\u2067]+/g;
/** The bell, and the characters that begin an escape sequence. */
const DRIVES_TERMINAL = /[\x07\x1b\x90\x98\x9b\x9d-\x9f]/;

const mayBeControl = (code: number) => code < 0xa0 || (code >= 0x202a && code <= 0x2067);

/** Escaping takes many times the memory of the text. */
const MAX_LENGTH = 10_000_000;

/** From this length on, the engine's own searches beat a loop. */
const LONG = 24;

/** Writes texts as the fields of one dialect. */
export class FieldWriter {
  readonly #delimiterCode: number;
  readonly #quoteCode: number;
  /** By ASCII code, 1 for a character that needs no closer look. */
  readonly #isPlain = new Uint8Array(0x7f).fill(1, 0x20);
  readonly #formulas: FormulaGuard | undefined;

  constructor(private readonly dialect: Dialect) {
    this.#delimiterCode = dialect.delimiter.charCodeAt(0);
    this.#quoteCode = dialect.quote.charCodeAt(0);
    for (const code of [this.#delimiterCode, this.#quoteCode, 0x2c, 0x3b]) this.#isPlain[code] = 0;
    if (dialect.formulaGuard)
      this.#formulas = new FormulaGuard(dialect.delimiter, dialect.quote, dialect.keepControls);
  }

  write(given: string): string {
    const { quote, alwaysQuote } = this.dialect;
    if (!alwaysQuote && this.#isShortAndPlain(given)) return given;
    checkLimit('csv: the length of a text', given.length, MAX_LENGTH);
    const shown = CONTROL.test(given) ? this.#showControls(given) : given;
    const text = this.#formulas?.guard(shown) ?? shown;
    if (text !== shown) this.dialect.onGuard?.(shown);
    if (!alwaysQuote && !this.#needsQuotes(text)) return text;
    return quote + text.split(quote).join(quote + quote) + quote;
  }

  #showControls(text: string): string {
    if (!this.dialect.keepControls) return showControls(text);
    return DRIVES_TERMINAL.test(text) ? text.replace(NOT_KEPT, showControls) : text;
  }

  /** The fast path. It errs toward no, which only costs a closer look. */
  #isShortAndPlain(text: string): boolean {
    const { length } = text;
    if (length === 0 || length >= LONG) return length === 0;
    // Whatever begins a formula is below "0", from "=" to "@", or full-width.
    const first = text.charCodeAt(0);
    if (first < 0x30 || (first >= 0x3d && first <= 0x40) || first >= 0xfeff) return false;
    const isPlain = this.#isPlain;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      const needsLook =
        code < 0x7f
          ? isPlain[code] === 0
          : mayBeControl(code) || code === this.#delimiterCode || code === this.#quoteCode;
      if (needsLook) return false;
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
