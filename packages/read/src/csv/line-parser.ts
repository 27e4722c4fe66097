import { stripAnsi } from '@tablewright/core';
import { limits, overLimit } from '../limits.js';
import { type Origin, quoted } from '../messages.js';
import type { ReadOptions } from '../options.js';
import { Parser } from '../text/parser.js';
import type { Doubt, Drawn, OnRecord } from './dialect.js';

/** A line as it looks: colours take no room, and a comment is left blank. */
export const visible = (line: string, comment: string | undefined): string =>
  comment && line.startsWith(comment) ? '' : line.includes('\x1b') ? stripAnsi(line) : line;

export function reportDoubt(place: string, { reason, starts }: Doubt, origin: Origin): void {
  const advice = `Say where the columns begin, as in ${origin.option('columnStarts', starts)}.`;
  origin.notify(`${place} may be split wrongly: ${reason}. ${advice}`, 'columnStarts');
}

/** Reads a drawn table, in which a record is a line, or in psql's frame sometimes several. */
export class LineParser extends Parser {
  #index = 0;
  #hasRows = false;
  #position: 'in table' | 'after blank' | 'in notes' = 'in table';
  #hasToldOfNotes = false;
  #hasToldOfDoubt = false;
  /** A record that goes on in the next line. */
  #begun: { fields: string[]; line: number } | undefined;

  constructor(
    origin: Origin,
    private readonly dialect: Drawn,
    private readonly onRecord: OnRecord,
    private readonly given: Pick<ReadOptions, 'comment' | 'skip'>,
  ) {
    super(origin, /^[\n\r -{}~]*$/);
  }

  protected scan(text: string, isLast: boolean): number {
    const lineEnd = /\r\n?|\n/g;
    let start = 0;
    while (start < text.length) {
      const found = lineEnd.exec(text);
      const end = found?.index ?? text.length;
      if (end - start > limits.field.most) throw overLimit(this.place(this.line), limits.field);
      // A return at the very end may be half of a line end.
      if (!isLast && (!found || (found[0] === '\r' && end === text.length - 1))) break;
      const line = visible(text.slice(start, end), this.given.comment);
      const isComment = line === '' && end > start;
      if (isComment || !this.#isNote(line)) this.#read(line);
      this.#index++;
      this.line++;
      start = found ? lineEnd.lastIndex : end;
    }
    if (isLast && this.#begun) this.onRecord(this.#begun.fields, this.#begun.line);
    return start;
  }

  /** Whether a line is in a paragraph below the table that does not keep to its columns. */
  #isNote(line: string): boolean {
    const { resumes, headerAt } = this.dialect;
    if (!this.#hasRows || !resumes || this.given.skip !== undefined) return false;
    if (line.trim() === '') this.#position = 'after blank';
    else if (this.#position === 'after blank') {
      this.#position = resumes(line) ? 'in table' : 'in notes';
    }
    if (this.#position === 'in notes' && !this.#hasToldOfNotes) {
      this.#hasToldOfNotes = true;
      const { name, notify, option } = this.origin;
      const advice = `To keep them as rows, use ${option('skip', headerAt)}.`;
      notify(
        `${name}: left out the notes below the table, from line ${this.line} (${quoted(line.trim())}). ${advice}`,
        'skip',
      );
    }
    return this.#position === 'in notes';
  }

  #onDoubt = (doubt: Doubt) => {
    if (!this.#hasToldOfDoubt) reportDoubt(`${this.place(this.line)},`, doubt, this.origin);
    this.#hasToldOfDoubt = true;
  };

  #read(line: string): void {
    const { split, headerAt, headerRows, joinsLines } = this.dialect;
    const fields = split(line, this.#index, this.#onDoubt);
    if (!fields) return;
    if (fields.length > limits.columns.most) throw overLimit(this.place(this.line), limits.columns);
    this.#hasRows ||= this.#index >= headerAt + headerRows && fields.some(Boolean);
    if (joinsLines) this.#join(fields);
    else this.onRecord(fields, this.line);
  }

  #join(parts: readonly string[]): void {
    const record = this.#begun ?? { fields: [], line: this.line };
    if (this.#begun) this.scanned = undefined;
    for (const [at, part] of parts.entries()) {
      record.fields[at] = (record.fields[at] ?? '') + part;
      if (record.fields[at].length > limits.field.most) {
        throw overLimit(this.place(record.line), limits.field);
      }
    }
    this.#begun = parts.some((part) => part.endsWith('\n')) ? record : undefined;
    if (!this.#begun) this.onRecord(record.fields, record.line);
  }
}
