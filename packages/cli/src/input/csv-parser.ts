import { limits, overLimit } from './limits.js';
import { type Origin, Parser } from './parser.js';
import { countLineEnds } from './text.js';

export interface Dialect {
  /** One character. */
  readonly delimiter: string;
  /** A field that begins with a double quote runs to the closing one. */
  readonly quotes: boolean;
  /** Spaces around a field are layout, not data. */
  readonly padded: boolean;
}

const [LF, CR, SPACE, QUOTE] = [0x0a, 0x0d, 0x20, 0x22];
const QUOTE_MEND = 'or use --no-quotes if quotes are ordinary text in this file.';

/** RFC 4180 with any line ends. A quote inside an unquoted field, as in `5" nail`, is text. */
export class CsvParser extends Parser {
  constructor(
    origin: Origin,
    private readonly dialect: Dialect,
    private readonly onRecord: (fields: string[], line: number) => void,
  ) {
    super(origin);
  }

  protected scan(text: string, isLast: boolean): number {
    const { quotes, padded } = this.dialect;
    const delimiter = this.dialect.delimiter.charCodeAt(0);
    const { length } = text;
    let start = 0;

    while (start < length) {
      const fields: string[] = [];
      let line = this.line;
      let at = start;
      let code: number;
      do {
        if (padded) at = skipSpaces(text, at);
        let field: string;
        if (quotes && at < length && text.charCodeAt(at) === QUOTE) {
          const close = this.#closingQuote(text, at, line, isLast);
          if (close < 0) return start;
          const opened = line;
          field = text.slice(at + 1, close).replaceAll('""', '"');
          line += countLineEnds(text, at, close);
          at = delimiter === SPACE ? close + 1 : skipSpaces(text, close + 1);
          code = at < length ? text.charCodeAt(at) : LF;
          if (code !== delimiter && code !== LF && code !== CR) throw this.#stray(opened, line);
        } else {
          const from = at;
          for (code = LF; at < length; at++) {
            const next = text.charCodeAt(at);
            if (next === delimiter || (next <= CR && (next === LF || next === CR))) {
              code = next;
              break;
            }
          }
          field = padded ? text.slice(from, at).trimEnd() : text.slice(from, at);
          if (at - from > limits.field.most) throw overLimit(this.place(line), limits.field);
        }
        if (fields.push(field) > limits.columns.most) {
          throw overLimit(this.place(line), limits.columns);
        }
        at++;
      } while (code === delimiter);

      // A return at the very end may be half of a line end.
      if (!isLast && (at > length || (at === length && code === CR))) return start;
      start = code === CR && at < length && text.charCodeAt(at) === LF ? at + 1 : at;
      this.onRecord(fields, this.line);
      this.line = line + 1;
    }
    return length;
  }

  /** Where the field that opens at `open` closes, or -1 if that is in text still to come. */
  #closingQuote(text: string, open: number, line: number, isLast: boolean): number {
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if ((close < 0 ? text.length : close) - open - 1 > limits.field.most) {
      throw overLimit(this.place(line), limits.field, 'Is a closing quote missing?');
    }
    if (close < 0 && isLast) {
      throw this.fault(line, `a quote opens a field and is never closed. Close it, ${QUOTE_MEND}`);
    }
    return close;
  }

  #stray(opened: number, line: number): Error {
    const problem =
      opened === line
        ? 'text follows a closing quote. Write a quote inside a field as ""'
        : `a quote opens a field that runs to line ${line}, where text follows its closing quote. Close it`;
    return this.fault(opened, `${problem}, ${QUOTE_MEND}`);
  }
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) === SPACE) at++;
  return at;
}
