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
const FORMULA = /^\s*[-+=@－＋＝＠]./s;
const SIGNED_NUMBER =
  /^\s*[-+](?:Infinity|\p{Sc}?[.,]?\d[\d.,' \xa0\u202f]*(?:[eE][-+]?\d+)?[%\p{Sc}]?)$/u;

/** The first unit of a text, in a form that is safe within a character class. */
const asPattern = (text: string) => `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Returns a function that writes a text as a field. */
export function fieldWriter(dialect: Dialect): (text: string) => string {
  const { delimiter, quote, alwaysQuote, formulaGuard } = dialect;

  const needsQuotes = (text: string) =>
    // A reader would take a leading U+FEFF for a byte-order mark.
    /^\ufeff|[\n\r]/.test(text) ||
    text.includes(quote) ||
    // This also finds a long delimiter that begins in the text and ends in the real one.
    (text + delimiter).indexOf(delimiter) < text.length;

  function write(given: string): string {
    let text = DRIVES_TERMINAL.test(given) ? showControls(given) : given;
    if (formulaGuard && FORMULA.test(text) && !SIGNED_NUMBER.test(text)) text = `'${text}`;
    if (!alwaysQuote && !needsQuotes(text)) return text;
    return quote + text.split(quote).join(quote + quote) + quote;
  }

  if (alwaysQuote) return write;
  // One test lets most fields through untouched.
  const own = asPattern(delimiter) + asPattern(quote);
  const unusual = new RegExp(`^[-+=@\\s－＋＝＠]|[\\n\\r\\x07\\x1b\\x90-\\x9f${own}]`);
  return (text) => (unusual.test(text) ? write(text) : text);
}
