import type { Doubt } from '../csv/dialect.js';
import { quoted } from '../messages.js';
import { type Cells, type Column, cellsByPlace, cellsByWord } from './cells.js';
import { columnsOf, columnsUnder } from './columns.js';
import { findNames, type Names } from './names.js';
import {
  linesUp,
  phrasesOf,
  type Span,
  shareOf,
  textOf,
  type Word,
  type Words,
  wordsOf,
} from './words.js';

/** Two spaces or a tab, but for those that pad a day in `Jan  5` or follow the line of a tree. */
const WIDE_GAP = /(?<!\b[A-Z][a-z]{2}(?= {2}\d\b)|[│| ])(?: {2,}|\t)/;

/** Where the columns of some aligned lines are. */
export class Layout {
  private constructor(
    readonly columns: readonly Column[],
    private readonly rows: readonly Words[],
    private readonly found?: Names,
  ) {}

  /** The layout of rows under a header, or under a rule that is broken between the columns. */
  static under(header: Words, rows: readonly Words[], rule?: Words): Layout {
    const found = rule ? { names: rule } : findNames(header, rows);
    return new Layout(columnsUnder(found.names, rows), rows, found);
  }

  static of(rows: readonly Words[]): Layout {
    return new Layout(columnsOf(rows), rows);
  }

  #cellsByWord(words: Words): Cells | undefined {
    const { found, columns } = this;
    const applies = found?.byWord && found.names.length === columns.length;
    return applies ? cellsByWord(words, found.names) : undefined;
  }

  cells(words: Words): Cells {
    const byWord = this.#cellsByWord(words);
    if (byWord) return byWord;
    const cells = cellsByPlace(words, this.columns);
    if (!this.#oddCell(cells)) return cells;
    const phrases = phrasesOf(words);
    return phrases.length === cells.length ? phrases : cells;
  }

  /** A cell that holds a wide gap, or that stands under another column in a row with blanks or spaces. */
  #oddCell(cells: Cells): Word | undefined {
    const { columns } = this;
    const inner = cells.slice(0, -1);
    const gapped = inner.find((cell) => WIDE_GAP.test(textOf(cell)));
    if (gapped) return gapped;
    const spanOf = (at: number): Span | undefined => columns[at]?.name ?? columns[at];
    const stray = cells.find(
      (cell, at) =>
        cell &&
        (cell.end > (spanOf(at + 1)?.start ?? Infinity) || cell.start < (spanOf(at - 1)?.end ?? 0)),
    );
    const isOnlyPushed = () =>
      cells.at(-1) &&
      inner.every((cell, at) => cell && (columns[at]!.hasSpaces || !textOf(cell).includes(' ')));
    return stray && !isOnlyPushed() ? stray : undefined;
  }

  /** Where the columns begin, from 1, with one more at the gap inside a cell. */
  starts(gapped?: Word): number[] {
    const second = gapped && phrasesOf(wordsOf(gapped.line)).find(({ from }) => from > gapped.from);
    const isInside = second && second.from < gapped.to;
    const starts = [0, ...this.columns.slice(1).map(({ start }) => start)];
    const all = new Set(isInside ? [...starts, second.start] : starts);
    return [...all].sort((a, b) => a - b).map((start) => start + 1);
  }

  #doubtAbout(cell: Word): Doubt {
    const what = WIDE_GAP.test(textOf(cell)) ? 'holds a wide gap' : 'runs into another column';
    return { reason: `${quoted(textOf(cell))} ${what}`, starts: this.starts(cell) };
  }

  /** Why the cells of a row may be wrong. */
  doubtIn(cells: Cells): Doubt | undefined {
    const odd = this.#oddCell(cells);
    return odd && this.#doubtAbout(odd);
  }

  /** From 0 to 1, how well the rows keep to the columns, and the first reason to doubt these. */
  judge(): { fit: number; doubt?: Doubt } {
    const rows = this.rows.map((words) => this.cells(words));
    // The last column may be free text, so there a gap counts only if it is the rule.
    const lastCells = rows.map((cells) => cells.at(-1));
    const gapped = lastCells.filter((cell) => WIDE_GAP.test(textOf(cell)));
    const hidesColumn = gapped.length > rows.length / 2;
    const odd = rows.map((cells) => this.#oddCell(cells)).find(Boolean);
    const cell = odd ?? (hidesColumn ? gapped[0] : undefined);
    const unsure = this.found?.unsure;
    const doubt = cell
      ? this.#doubtAbout(cell)
      : unsure && {
          reason: `nothing stands under ${quoted(textOf(unsure))}`,
          starts: this.starts(),
        };

    const fitOf = (cells: Cells) => {
      const filled = cells.filter(Boolean);
      const gaps = (hidesColumn ? cells : cells.slice(0, -1)).reduce(
        (sum, cell) => sum + textOf(cell).split(WIDE_GAP).length - 1,
        0,
      );
      if (gaps > 0) return Math.max(0, 1 - gaps / filled.length) * 0.95;
      return filled.length < 2 || this.#oddCell(cells) ? 0.5 : 1;
    };
    const total = rows.reduce((sum, cells) => sum + fitOf(cells), 0);
    const fit = rows.length === 0 ? Number(this.columns.length > 2) : total / rows.length;
    return { fit: this.columns.length > 1 ? fit : 0, doubt };
  }

  /** Whether a line that follows a blank one is more of the table, rather than a note below it. */
  takes(words: Words): boolean {
    const { columns } = this;
    const cells = this.cells(words);
    const isPlaced = (at: number) => {
      const [cell, column] = [cells[at], columns[at]!];
      if (!cell || linesUp(cell, column.name ?? column)) return true;
      return cell.start >= column.start && cell.end <= column.end;
    };
    const hasNewSpaces = cells.some(
      (cell, at) => !columns[at]!.hasSpaces && / /.test(textOf(cell)),
    );
    const isSentence = hasNewSpaces && phrasesOf(words).length === 1;
    const isOrderly = this.#cellsByWord(words) || shareOf([...cells.keys()], isPlaced) > 0.75;
    return !isSentence && Boolean(isOrderly) && !this.#oddCell(cells);
  }
}
