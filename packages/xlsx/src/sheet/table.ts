import {
  cellsOf,
  checkOptions,
  type ResolvedCell,
  type Section,
  TableError,
  type TableModel,
  wrap,
} from '@tablewright/core';
import type { Worksheet } from 'wasm-xlsxwriter';
import {
  type CellFormat,
  type CellHint,
  formatOf,
  formatRules,
  hintRules,
  layer,
} from '../cells/format.js';
import { dateFormatFor } from '../cells/values.js';
import { type CellWriter, isLink } from '../cells/writer.js';
import { limits } from '../limits.js';
import type { SheetOptions } from '../options.js';

const HEADER: CellFormat = { bold: true, borderBottom: 'thin' };
const GROUP_HEADER: CellFormat = { align: 'center' };
const FOOTER: CellFormat = { bold: true };
const RULED: CellFormat = { borderBottom: 'thin' };
const LINK: CellFormat = { color: '#0563c1', underline: true };
const LINE_POINTS = 15;
const FILTER_BUTTON = 2;

/** The position of a column that is named by its key, its header or its position. */
export function columnAt(table: TableModel, name: string | number, owner: string): number {
  const headers = table.header.texts.at(-1) ?? [];
  const byKey = table.columns.findIndex(({ key }) => key === name);
  const candidates =
    typeof name === 'number'
      ? [name]
      : [byKey, headers.indexOf(name), /^\d+$/.test(name) ? Number(name) : -1];
  const at = candidates.find((candidate) => table.columns[candidate]);
  if (at !== undefined) return at;
  const names = table.columns.map(({ key }, at) =>
    typeof key === 'string' ? key : headers[at] || at,
  );
  throw new TableError(
    'UNKNOWN_COLUMN',
    `${owner}: there is no column "${name}". Use ${names.join(', ')}.`,
  );
}

/** Writes the header, body and footer of a table. */
export class TableWriter {
  readonly #columnFormats: (CellFormat | undefined)[] = [];

  constructor(
    private readonly worksheet: Worksheet,
    private readonly cells: CellWriter,
    private readonly table: TableModel,
    private readonly options: SheetOptions,
    private readonly filtered: boolean,
  ) {
    for (const [name, format] of Object.entries(options.columnFormats ?? {})) {
      checkOptions(`columnFormats: "${name}"`, format, formatRules);
      this.#columnFormats[columnAt(table, name, 'columnFormats')] = format;
    }
  }

  /** Writes a section from row `top`, and returns the row after it. */
  write(section: Section, top: number): number {
    const { cells, table } = this;
    const { texts, values, details, kind } = section;
    const dateFormats: string[] = [];
    cells.dateFormats = (at) => {
      dateFormats[at] ??= dateFormatFor(values.map((row) => row[at]));
      return dateFormats[at];
    };
    const styles = table.columns.map((column, at) => {
      const inherited = formatOf({ ...column, style: layer(table.style, column.style) });
      return cells.styles.of(layer(inherited, this.#columnFormats[at]));
    });

    for (let index = 0; index < texts.length; index++) {
      if (kind !== 'body' || table.height || details.has(index)) {
        this.#writeDetailed(section, index, top + index);
        continue;
      }
      const [rowTexts, rowValues] = [texts[index]!, values[index]!];
      for (let at = 0; at < styles.length; at++) {
        cells.write(top + index, at, rowValues[at], rowTexts[at]!, styles[at]!);
      }
    }
    cells.dateFormats = () => undefined;
    return top + texts.length;
  }

  #writeDetailed(section: Section, index: number, row: number): void {
    const { cells, table } = this;
    const details = section.details.get(index);
    const resolved = cellsOf(table, section, index);
    for (const cell of resolved) {
      const { column, colSpan, rowSpan } = cell;
      if (cell.hints?.xlsx) checkOptions('hints.xlsx', cell.hints.xlsx, hintRules);
      const { formula, ...own } = (cell.hints?.xlsx ?? {}) as CellHint;
      const link = cell.text && isLink(cell.link) ? cell.link : undefined;
      const format = layer(
        this.#under(section, index, cell),
        link ? LINK : undefined,
        formatOf(cell),
        own,
      );
      const hasButton =
        this.filtered && section.kind === 'header' && index + rowSpan === section.texts.length;
      if (hasButton && format.align === 'right') format.indent ??= FILTER_BUTTON;
      const spare = hasButton ? FILTER_BUTTON : 0;
      cells.write(row, column, cell.value, cell.text, cells.styles.of(format), {
        colSpan,
        rowSpan,
        link,
        formula,
        spare,
      });
    }

    // Excel makes a row as tall as its text, unless the row has a height or the text is merged.
    const least = details?.height ?? (section.kind === 'body' ? table.height : undefined);
    if (!least && resolved.every(({ colSpan }) => colSpan === 1)) return;
    const lines = resolved.reduce((most, { text, column, colSpan, rowSpan }) => {
      const needed = wrap(text, cells.widths.room(column, colSpan)).length;
      return Math.max(most, Math.ceil(needed / rowSpan));
    }, least ?? 1);
    if (least || lines > 1) {
      this.worksheet.setRowHeight(row, Math.min(lines * LINE_POINTS, limits.rowHeight)).free();
    }
  }

  /** The format that lies under a cell's own. */
  #under(section: Section, index: number, { column, colSpan }: ResolvedCell): CellFormat {
    const { headerFormat, footerFormat } = this.options;
    if (section.kind === 'header')
      return layer(HEADER, colSpan > 1 ? GROUP_HEADER : undefined, headerFormat);
    const columnFormat = colSpan === 1 ? this.#columnFormats[column] : undefined;
    const ruled = section.details.get(index)?.ruleAfter ? RULED : undefined;
    if (section.kind === 'body') return layer(columnFormat, ruled);
    return layer(
      FOOTER,
      index === 0 ? { borderTop: 'thin' } : undefined,
      columnFormat,
      ruled,
      footerFormat,
    );
  }
}
