import { checkLimit } from '../check-limit.js';
import * as limits from '../limits.js';
import { CELL_BYTES, memoryGuard } from '../memory.js';
import { toLines } from '../text/lines.js';
import { TextMeasurer, type TextOptions } from '../text/measurer.js';
import type { PlainSection, PlainTable, TextRows } from './table.js';

/** Rows whose texts are safe to print, with their widths. */
export interface MeasuredRows {
  readonly texts: TextRows;
  /** Row by row, the width of each cell's widest line. */
  readonly widths: Int32Array;
  /** For each row, 1 if it has attributes or a cell of several lines. */
  readonly irregular: Uint8Array;
  /** For each row, 1 if all its texts are printable ASCII, whose width is their length. */
  readonly ascii: Uint8Array;
  /** For each column, the widest cell among the rows without attributes. */
  readonly widest: readonly number[];
}

export interface MeasuredPlainTable {
  readonly table: PlainTable;
  readonly measurer: TextMeasurer;
  /** For each column, its widest text. */
  readonly widths: readonly number[];
  /** A section of the table, or one that comes later in a stream. */
  rowsOf(section: PlainSection): MeasuredRows;
}

export function measurePlain(table: PlainTable, text?: TextOptions): MeasuredPlainTable {
  const { columns, header, body, footer } = table;
  const measurer = new TextMeasurer(text);
  const measure = ({ texts }: PlainSection) => measureRows(texts, columns.length, measurer);
  const sections = [header, body, footer];
  const measured = sections.map(measure);
  const widths = columns.map((_, at) => Math.max(...measured.map(({ widest }) => widest[at]!)));

  let [latest, latestRows] = [body, measured[1]!];
  function rowsOf(section: PlainSection): MeasuredRows {
    if (section !== latest)
      [latest, latestRows] = [section, measured[sections.indexOf(section)] ?? measure(section)];
    return latestRows;
  }
  return { table, measurer, widths, rowsOf };
}

/** Whether each text of a row is within its column. Their widths are in `used`, from `first` on. */
export function fitsIn(widths: readonly number[], used: Int32Array, first: number): boolean {
  for (let at = 0; at < widths.length; at++) if (used[first + at]! > widths[at]!) return false;
  return true;
}

/** Measures each cell once. Rows that need no change are shared, not copied. */
export function measureRows(
  rows: TextRows,
  columnCount: number,
  measurer: TextMeasurer,
  rowsWithAttributes: Iterable<number> = [],
): MeasuredRows {
  const texts = rows.slice();
  const widths = new Int32Array(texts.length * columnCount);
  const irregular = new Uint8Array(texts.length);
  const ascii = new Uint8Array(texts.length);
  const widest: number[] = Array(columnCount).fill(0);
  const ignored = widest.slice();
  const guard = memoryGuard();
  let furtherLines = 0;
  for (const index of rowsWithAttributes) irregular[index] = 1;

  for (let index = 0; index < texts.length; index++) {
    const row = rows[index]!;
    const first = index * columnCount;
    const most = irregular[index] ? ignored : widest;
    let column = measurer.isStandard ? measureAscii(row, widths, first, most) : 0;
    if (column === row.length) ascii[index] = 1;

    for (; column < row.length; column++) {
      let width = measurer.lineWidth(row[column]!);
      if (width < 0) {
        const lines = toLines(row[column]!, measurer);
        guard(lines[0]!.length + lines.length * CELL_BYTES);
        furtherLines += lines.length - 1;
        checkLimit('The number of line breaks in cells', furtherLines, limits.cells);
        for (const line of lines) width = Math.max(width, measurer.width(line));
        if (lines.length > 1) irregular[index] = 1;
        if (texts[index] === row) texts[index] = row.slice();
        (texts[index] as string[])[column] = lines.join('\n');
      }
      widths[first + column] = width;
      if (width > most[column]!) most[column] = width;
    }
  }
  return { texts, widths, irregular, ascii, widest };
}

/** The hot loop: measures the cells of a row while they are printable ASCII, and says how many were. */
function measureAscii(
  texts: readonly string[],
  widths: Int32Array,
  first: number,
  widest: number[],
): number {
  for (let column = 0; column < texts.length; column++) {
    const text = texts[column]!;
    const { length } = text;
    for (let at = 0; at < length; at++) {
      if ((text.charCodeAt(at) - 0x20) >>> 0 > 0x5e) return column;
    }
    widths[first + column] = length;
    if (length > widest[column]!) widest[column] = length;
  }
  return texts.length;
}
