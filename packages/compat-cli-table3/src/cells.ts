import { displayWidth, TableError } from '@tablewright/core';
import {
  CELL_BYTES,
  describeValue,
  limits,
  lineWidth,
  memoryReserver,
  safeLines,
  TextMeasurer,
  terminalLink,
} from '@tablewright/core/internal';
import { cellFormat, type Format } from './format.js';
import type { CellOptions } from './index.js';
import { checkCellCount } from './limits.js';
import { type Options, wholeNumber } from './options.js';
import { hasOptions, valuesOf } from './rows.js';

/** What a character may take once its text is split into lines. */
const SPLIT_BYTES = 16;

export class Cell {
  row = 0;
  column = 0;
  /** The lines to draw, unless `text` can be drawn as it is. */
  lines: string[] | undefined;
  /** The width of the widest line before any wrapping. */
  readonly textWidth: number;

  constructor(
    readonly text: string,
    readonly format: Format,
    readonly options?: CellOptions,
    readonly colSpan = 1,
    public rowSpan = 1,
  ) {
    let width = lineWidth(text);
    if (width < 0) {
      this.lines = safeLines(text, new TextMeasurer());
      for (const line of this.lines) width = Math.max(width, displayWidth(line));
    }
    this.textWidth = width;
  }

  get link(): string | undefined {
    const href = this.options?.href;
    return href ? terminalLink(String(href)) : undefined;
  }
}

function readSpan(name: 'colSpan' | 'rowSpan', cell: CellOptions): number {
  const span = Math.floor(Number(cell[name])) || 1;
  // A row span ends with the table, so it needs no limit.
  return name === 'rowSpan' ? Math.max(1, span) : wholeNumber(name, span, 1, limits.colSpan);
}

/** The cells of each row, not yet placed in columns. */
export function readCells(rows: readonly unknown[], format: Format, options: Options): Cell[][] {
  const reserve = memoryReserver();
  let lineCount = 0;

  function textOf(value: unknown): string {
    const text = typeof value === 'string' ? value : String(value ?? '');
    reserve(text.length * SPLIT_BYTES);
    return text;
  }

  function readCell(value: unknown, row: number): Cell {
    if (!hasOptions(value)) return new Cell(textOf(value), format);
    const { content, href } = value;
    if (hasOptions(content) || typeof content === 'symbol') {
      const message = `cli-table3: "content" in row ${row + 1} must be a string, number or boolean, not ${describeValue(content)}.`;
      throw new TableError('INVALID_INPUT', message);
    }
    return new Cell(
      textOf(content ?? (href || '')),
      cellFormat(value, format, options),
      value,
      readSpan('colSpan', value),
      readSpan('rowSpan', value),
    );
  }

  const cells: Cell[][] = [];
  for (let index = 0; index < rows.length; index++) {
    const values = valuesOf(rows[index], index);
    checkCellCount(rows.length, values.length);
    reserve(CELL_BYTES * (1 + values.length));
    const row = new Array<Cell>(values.length);
    for (let at = 0; at < values.length; at++) {
      row[at] = readCell(values[at], index);
      lineCount += row[at]!.lines?.length ?? 0;
    }
    checkCellCount(lineCount, 1);
    cells.push(row);
  }
  return cells;
}
