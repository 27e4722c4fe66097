import type { Doubt } from '../csv/dialect.js';
import type { ReadOptions } from '../options.js';
import { Layout } from './layout.js';
import { type Likeness, likenessOf } from './likeness.js';
import { isRule, piecesOf } from './rules.js';
import { phrasesOf, textOf, type Word, type Words, wordsOf, wordsUnder } from './words.js';

/** A table among aligned lines. */
export interface AlignedTable {
  /** The index of its first line. */
  readonly top: number;
  readonly headerRows: number;
  readonly layout: Layout;
  /** What its first line looks like. */
  readonly likeness: Likeness;
  readonly rows: readonly Words[];
  readonly fit: number;
  readonly doubt?: Doubt;
}

/** So many lines may stand above the table. */
const MOST_TITLES = 8;
/** A line under which the rows fit so well is the header, whatever follows it. */
export const GOOD_FIT = 0.8;

/** The lines of a sample, and their words. A rule has none. */
class Lines {
  readonly words: readonly Words[];

  constructor(readonly texts: readonly string[]) {
    this.words = texts.map((text) => (isRule(text) ? [] : wordsOf(text)));
  }

  /** The runs of lines between blank ones, from an index on. Repeats of the lines above it are left out. */
  paragraphs(from: number): Words[][] {
    const above = new Set(this.texts.slice(0, from));
    const paragraphs: Words[][] = [[]];
    for (let at = from; at < this.texts.length; at++) {
      const [text, words] = [this.texts[at]!, this.words[at]!];
      if (text.trim() === '') paragraphs.push([]);
      else if (words.length > 0 && !above.has(text)) paragraphs.at(-1)!.push(words);
    }
    return paragraphs.filter(({ length }) => length > 0);
  }
}

/** Lays out the first paragraph together with any later ones that keep to its columns. */
function layOut(paragraphs: readonly Words[][], arrange: (rows: Words[]) => Layout) {
  const [first = [], ...later] = paragraphs;
  const firstLayout = arrange(first);
  const rows = [first, ...later.filter(([words]) => firstLayout.takes(words!))].flat();
  const layout = rows.length > first.length ? arrange(rows) : firstLayout;
  return { layout, rows, ...layout.judge() };
}

/** The table under the first rule that is broken into columns, if a header stands on it. */
function ruledTable(lines: Lines, tops: readonly number[]): AlignedTable | undefined {
  const { texts, words } = lines;
  const last = tops.find((at) => isRule(texts[at + 1]) && piecesOf(texts[at + 1]!).length > 1);
  if (last === undefined) return undefined;
  const rule = piecesOf(texts[last + 1]!);
  const namesIn = (at: number) => {
    const under = wordsUnder(rule, words[at] ?? []).filter(({ length }) => length > 0);
    const keepsToRule = under.flat().length === words[at]?.length;
    return keepsToRule && !under.some((name) => phrasesOf(name).length > 1) ? under.length : 0;
  };
  // A wrapped header has its most names in its first line, and wide gaps between them.
  let top = last;
  while (namesIn(top - 1) >= Math.max(2, namesIn(top)) && phrasesOf(words[top - 1]!).length > 1)
    top--;
  // A rule under rows is one above totals.
  if (top < last && likenessOf(words[top]!, words.slice(top + 1, last + 1)) === 'header')
    return undefined;
  const table = layOut(lines.paragraphs(last + 1), (rows) => Layout.under(words[top]!, rows, rule));
  const fit = table.rows.length === 0 ? 1 : table.fit;
  return { ...table, fit, top, headerRows: last + 1 - top, likeness: 'likely header' };
}

function headedTable(lines: Lines, top: number): AlignedTable {
  const header = lines.words[top]!;
  const table = layOut(lines.paragraphs(top + 1), (rows) => Layout.under(header, rows));
  // A long line of text stands over shorter ones as a header would over empty columns.
  const isText =
    header.some(isNumber) &&
    table.rows.length > 0 &&
    table.rows.every(({ length }) => length < header.length / 2);
  const likeness = likenessOf(header, table.rows);
  return { ...table, fit: isText ? 0 : table.fit, top, headerRows: 1, likeness };
}

/** The table without a header that begins at a line, if that keeps to the columns of those below. */
function bareTable(lines: Lines, top: number): AlignedTable | undefined {
  const table = layOut(lines.paragraphs(top), Layout.of);
  const [first, ...others] = table.rows;
  if (!first) return undefined;
  const filled = table.layout.cells(first).filter(Boolean).length;
  // One or two lines have gaps by chance.
  const share = others.length > 2 ? 0.6 : 0.4;
  const belongs = others.length === 0 || filled >= Layout.of(others).columns.length * share;
  return belongs ? { ...table, top, headerRows: 0, likeness: 'row' } : undefined;
}

const isNumber = (word: Word) => /^[\d.,:]+[KMGT]?$/.test(textOf(word));

/** Whether a line could be the header of so many columns, however badly they fit it. */
const couldName = (words: Words, { layout }: AlignedTable) =>
  phrasesOf(words).length > 1 && words.length >= layout.columns.length / 2 && !words.some(isNumber);

/** Whether a line is one such as `total 8`, over rows of many more columns. */
const isCount = (words: Words, { rows }: AlignedTable) =>
  words.some(isNumber) && rows.length > 0 && Layout.of(rows).columns.length >= 3 * words.length;

/** The table that follows a paragraph of summary lines, as in `top`. */
function belowSummary(lines: Lines, tops: readonly number[]): AlignedTable | undefined {
  const isClear = ({ likeness, fit }: AlignedTable) => likeness === 'header' && fit >= GOOD_FIT;
  const turn = tops.findIndex((at, turn) => turn > 0 && lines.texts[at - 1]!.trim() === '');
  if (turn < 0 || tops.slice(0, turn).some((at) => isClear(headedTable(lines, at))))
    return undefined;
  const table = headedTable(lines, tops[turn]!);
  const isTable = table.likeness.endsWith('header') && table.fit >= GOOD_FIT;
  return isTable && table.layout.columns.length > 2 && table.rows.length >= turn
    ? table
    : undefined;
}

/**
 * Finds the table among the first lines of a text. A line is passed over as a title only if the
 * rows do not fit it, and never in favour of a row if it could be their header.
 */
export function findTable(texts: readonly string[], given: ReadOptions): AlignedTable | undefined {
  const lines = new Lines(texts);
  const filled = [...texts.keys()].filter((at) => lines.words[at]!.length > 0);
  const tops = filled.slice(0, given.skip === undefined ? MOST_TITLES + 1 : 1);
  const hasHeader = given.headerRows === undefined ? given.header : true;
  const ruled = ruledTable(lines, tops);
  if (ruled?.top === tops[0]) return ruled;
  const later = !ruled && hasHeader !== false && belowSummary(lines, tops);
  if (later) return later;

  let best: AlignedTable | undefined;
  for (const top of tops) {
    if (ruled && top >= ruled.top) return ruled;
    const headed = headedTable(lines, top);
    if (best && headed.rows.length === 0) break;
    const isHeader = headed.likeness.endsWith('header');
    const isRow = headed.likeness === 'row' || (hasHeader === false && !isHeader);
    const bare = isRow ? bareTable(lines, top) : undefined;
    const mayBeHeader = best && couldName(lines.words[best.top]!, bare ?? headed);
    if (bare && bare.fit > 0) {
      if (mayBeHeader && hasHeader !== false) return best;
      return { ...bare, headerRows: hasHeader ? 1 : 0 };
    }
    const isTitle = ruled
      ? headed.layout.columns.length < ruled.layout.columns.length
      : isCount(lines.words[top]!, headed);
    if (isTitle || (mayBeHeader && !isHeader)) continue;
    if (headed.fit >= GOOD_FIT && !isRow && !isAboveHeader(headed, lines)) return headed;
    if (!best || headed.fit > best.fit) best = headed;
  }
  return best;
}

/** Whether the line below is a header with more names or less doubt, so that this one is a title or groups them. */
function isAboveHeader(table: AlignedTable, lines: Lines): boolean {
  const next = lines.words.indexOf(table.rows[0]!);
  if (table.rows.length < 2) return false;
  const other = headedTable(lines, next);
  const isWider = other.layout.columns.length > table.layout.columns.length;
  return (
    other.likeness === 'header' &&
    other.fit >= table.fit &&
    (isWider || Boolean(table.doubt && !other.doubt))
  );
}
