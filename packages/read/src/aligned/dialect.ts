import type { Drawn } from '../csv/dialect.js';
import type { ReadOptions } from '../options.js';
import { type AlignedTable, findTable, GOOD_FIT } from './find-table.js';
import { cutterAt } from './given-starts.js';
import { isRule, piecesOf } from './rules.js';
import { phrasesOf, shareOf, textOf, type Words, wordsOf } from './words.js';

/** Text that is only a space apart lines up by chance, unless it does so this often. */
const LEAST_TIGHT_COLUMNS = 6;

/** Under a clear header, rows that fit this well are split, with a notice of the doubt. */
const PASSABLE_FIT = 0.6;

/** Two spaces after a sentence are no gap between columns. */
const hasWideGap = (words: Words) =>
  phrasesOf(words)
    .slice(0, -1)
    .some((phrase) => !/\p{Ll}[.!?]$/u.test(textOf(phrase)));

/** Whether the lines could not just as well be delimited, or one column of text. */
function isTelling(table: AlignedTable, lines: readonly string[]): boolean {
  const { top, rows, layout, likeness } = table;
  const { length } = layout.columns;
  // An unbroken rule may just as well underline the title of a text.
  const below = table.headerRows > 0 ? lines[top + table.headerRows] : undefined;
  if (isRule(below) && piecesOf(below!).length > 1) return true;
  const delimits = (delimiter: string) => {
    const fields = lines[top]!.split(delimiter);
    // A few fields that each hold many columns are text with a comma in it.
    const holdsColumns = fields.length <= length / 3 || phrasesOf(wordsOf(fields[0]!)).length > 2;
    const isInRows = shareOf(rows, ([first]) => first!.line.includes(delimiter)) > 0.5;
    return fields.length > 1 && isInRows && !holdsColumns;
  };
  if ([...'\t;,|'].some(delimits)) return false;
  // Only a clear table makes notes of the lines around it.
  const others = lines.filter((line) => line.trim() !== '' && !isRule(line)).length - rows.length;
  const isTitled = lines.slice(0, top).some((line) => line.trim() !== '' && !isRule(line));
  const isClear = rows.length > 0 && (length > 2 || likeness === 'header');
  if ((isTitled || others > rows.length + 2) && !isClear) return false;
  if (hasWideGap(wordsOf(lines[top]!))) return true;
  if (rows.some(hasWideGap)) return length > 2 || likeness === 'header' || likeness === 'row';
  return rows.length > 0 && length >= LEAST_TIGHT_COLUMNS && likeness !== 'unclear';
}

/** The dialect of a table whose columns are lined up with spaces, if the lines could be one. */
export function alignedDialect(lines: readonly string[], given: ReadOptions): Drawn | undefined {
  const table = findTable(lines, given);
  const isSettled = given.from === 'aligned';
  if (!table || !(isSettled || isTelling(table, lines))) return undefined;
  const { top, layout, likeness } = table;
  const isPassable = likeness === 'header' && table.doubt && table.fit >= PASSABLE_FIT;
  const fit = isPassable && layout.columns.length > 2 ? Math.max(table.fit, GOOD_FIT) : table.fit;
  const cut = given.columnStarts && cutterAt(given.columnStarts, table.rows);
  // Programs that run on print their header again from time to time.
  const repeats = new Set(likeness === 'header' ? lines.slice(0, top + 1) : []);

  const split: Drawn['split'] = (line, index, onDoubt) => {
    if (isRule(line) || (index > top && repeats.has(line))) return undefined;
    if (index < top) return [line.trim()];
    const isHeader = index < top + table.headerRows;
    if (cut) return cut(line, isHeader);
    const cells = layout.cells(wordsOf(line));
    const doubt = !isHeader && !table.doubt && layout.doubtIn(cells);
    if (doubt) onDoubt(doubt);
    return cells.map(textOf);
  };
  return {
    kind: 'aligned',
    headerAt: top,
    headerRows: given.header === false ? 0 : table.headerRows,
    fit,
    doubt: cut ? undefined : table.doubt,
    isHeaderUnclear: table.headerRows > 0 && (likeness === 'unclear' || likeness === 'row'),
    split,
    resumes: (line) => repeats.has(line) || layout.takes(wordsOf(line)),
  };
}
