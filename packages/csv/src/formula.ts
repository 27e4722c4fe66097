const SIGN = '[-+=@－＋＝＠]';

/** A letter or symbol of a currency or unit. None can call a function or name another program. */
const UNIT = '[a-z$%\\xa1-\\ud7ff\\uffe0-\\uffe6]';
const SPACE = '[ \\xa0\\u202f]';
/** `$`, `US$` or `CHF `, but not `A1` or `A$1`, which are cells. */
const CURRENCY = `(?![a-z]+\\$?\\d+$)(?:${UNIT}{1,4}\\.?${SPACE}|${UNIT}{0,3}(?![a-z])${UNIT})`;
const NUMBER = `[.,]?\\d[\\d.,' \\xa0\\u202f]*(?:e[-+]?\\d+)?`;
const AMOUNT = `^[-+](?:inf|infinity|∞|(?:${CURRENCY})?${NUMBER}(?:${UNIT}(?:${UNIT}|[ ./])*)?)$`;
/** Longer text is no amount, which also bounds the time that the pattern takes. */
const LONGEST_AMOUNT = 400;

/** A function, as in `SUM(`, or a reference to another file or program, as in `cmd|x!A0`. */
const CALL = /[(（](?<=\p{L}[\d.]*[\0- ]*.)|![^\s!]|^[^|]*\|.*!/u;

/** Puts `'` wherever a spreadsheet would take text for a formula. */
export class FormulaGuard {
  readonly #amount = new RegExp(AMOUNT, 'i');
  readonly #atStart: RegExp;
  readonly #within: RegExp;
  readonly #isUsualQuote: boolean;

  constructor(delimiter: string, quote: string, keepControls: boolean) {
    // A spreadsheet splits at the separator of its own locale, and then does not see our quotes.
    this.#isUsualQuote = quote === '"';
    const separators = [...',;\t\n\r']
      .filter((one) => !this.#isUsualQuote || one !== delimiter)
      .join('');
    const formula = `^[\\0- ${this.#isUsualQuote ? '' : '"'}]*${SIGN}.`;
    this.#atStart = new RegExp(keepControls ? formula : `^[\\t\\n\\r]|${formula}`, 's');
    this.#within = new RegExp(`[${separators}][ "\\0-\\x08\\x0e-\\x1f]*(?=${SIGN})`, 'g');
  }

  guard(text: string): string {
    const isFormula = this.#atStart.test(text) && !this.#isAmount(text.replace(/^ +/, ''));
    const guarded =
      text.search(this.#within) < 0
        ? text
        : text.replace(this.#within, (before, at: number) =>
            this.#mayCall(text, at, before) ? `${before}'` : before,
          );
    return isFormula ? `'${guarded}` : guarded;
  }

  /** Whether a spreadsheet that splits the text at this separator could call something there. */
  #mayCall(text: string, at: number, before: string): boolean {
    const start = at + before.length;
    if (text[start] === '=' || text[start] === '＝') return true;
    // A quote that we do not double would carry the cell past the next separator.
    if (!this.#isUsualQuote && before.includes('"')) return true;
    const end = text.indexOf(text[at]!, start);
    return CALL.test(text.slice(start, end < 0 ? undefined : end).split(/[\n\r]/, 1)[0]!);
  }

  #isAmount(text: string): boolean {
    return text.length <= LONGEST_AMOUNT && this.#amount.test(text);
  }
}
