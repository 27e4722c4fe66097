import {
  cellsOf,
  checkOptions,
  type ResolvedCell,
  type Section,
  type TableModel,
} from '@tablewright/core';
import { isNumberFormat } from '@tablewright/core/internal';
import { formatOf } from '../cells/appearance.js';
import {
  type CellFormat,
  type CellHint,
  formatValidators,
  hintValidators,
} from '../cells/format.js';
import { urlOf } from '../cells/links.js';
import { sharedFormat } from '../cells/number-format.js';
import { dateFormatFor, numberOf } from '../cells/values.js';
import type { CellWriter } from '../cells/writer.js';
import { layer } from '../layer.js';
import type { SheetOptions } from '../options.js';
import { columnAt } from './columns.js';
import { isTree } from './outline.js';

const HEADER: CellFormat = { bold: true, borderBottom: 'thin' };
const FOOTER: CellFormat = { bold: true };
const ROLES: Readonly<Record<'heading' | 'subtotal', CellFormat>> = {
  heading: { bold: true, background: '#f2f2f2' },
  subtotal: { bold: true, borderTop: 'hair' },
};
/** Excel sets text at the bottom of a tall row, but the model sets it at the top. */
const TOP: CellFormat = { valign: 'top' };
const RULED: CellFormat = { borderBottom: 'thin' };
const LINK: CellFormat = { color: '#0563c1', underline: true };
const FILTER_BUTTON = 2;

/** Writes the header, body and footer of a table. */
export class TableWriter {
  /** By column, the format of the body's numbers or dates. */
  readonly numberFormats: (string | undefined)[] = [];
  readonly #columnFormats: (CellFormat | undefined)[] = [];

  constructor(
    private readonly cells: CellWriter,
    private readonly table: TableModel,
    private readonly options: SheetOptions,
    private readonly filtered: boolean,
  ) {
    for (const [name, format] of Object.entries(options.columnFormats ?? {})) {
      checkOptions(`columnFormats: "${name}"`, format, formatValidators);
      this.#columnFormats[columnAt(table, name, 'columnFormats')] = format;
    }
    cells.sharedFormats = table.columns.map(({ format }, at) =>
      isNumberFormat(format) ? sharedFormat(table, at) : undefined,
    );
    // Indents show only on the left, so the roots of a tree go there too, even if they are numbers.
    if (isTree(table.body))
      this.#columnFormats[0] = layer({ align: 'left' }, this.#columnFormats[0]);
  }

  /** Writes a section from row `top`, and returns the row after it. */
  write(section: Section, top: number): number {
    const { cells, table } = this;
    const { texts, values, details, kind } = section;
    const dateFormats: string[] = [];
    cells.numberFormats = kind === 'body' ? this.numberFormats : [];
    cells.dateFormats = (at) => {
      dateFormats[at] ??= dateFormatFor(values.map((row) => row[at]));
      return dateFormats[at];
    };
    const styles = table.columns.map((column, at) => {
      const inherited = formatOf({ ...column, style: layer(table.style, column.style) });
      return cells.styles.of(layer(inherited, this.#columnFormats[at]));
    });
    const tallStyles = styles.map(({ format }) => cells.styles.of(layer(TOP, format)));

    for (let index = 0; index < texts.length; index++) {
      if (kind !== 'body' || table.height || details.has(index)) {
        this.#writeDetailed(section, index, top + index);
        continue;
      }
      const [rowTexts, rowValues] = [texts[index]!, values[index]!];
      const rowStyles = rowTexts.some((text, at) => text && cells.isTall(text, at))
        ? tallStyles
        : styles;
      for (let at = 0; at < styles.length; at++) {
        if (rowTexts[at] || rowValues[at] != null || rowStyles[at]!.handle)
          cells.write(top + index, at, rowValues[at], rowTexts[at]!, rowStyles[at]!);
      }
    }
    cells.dateFormats = undefined;
    cells.numberFormats = [];
    return top + texts.length;
  }

  #writeDetailed(section: Section, index: number, row: number): void {
    const { cells, table } = this;
    const details = section.details.get(index);
    for (const cell of cellsOf(table, section, index)) {
      const { column, colSpan, rowSpan } = cell;
      if (cell.hints?.xlsx) checkOptions('hints.xlsx', cell.hints.xlsx, hintValidators);
      const { formula, ...own } = (cell.hints?.xlsx ?? {}) as CellHint;
      const link = cell.text ? urlOf(cell.link) : undefined;
      const format = layer(
        this.#under(section, index, cell),
        link ? LINK : undefined,
        formatOf(cell),
        cell.guides ? { align: 'left', indent: details?.depth ?? details?.level } : undefined,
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
    const height = details?.height ?? (section.kind === 'body' ? table.height : undefined);
    if (height) cells.heights.need(row, 1, height);
  }

  /** The format that lies under a cell's own. */
  #under(section: Section, index: number, { column, colSpan }: ResolvedCell): CellFormat {
    const { headerFormat, footerFormat } = this.options;
    if (section.kind === 'header') {
      const align = colSpan > 1 ? 'center' : this.#startsWithNumber(column) ? 'right' : undefined;
      return layer(HEADER, { align }, headerFormat);
    }
    const columnFormat = colSpan === 1 ? this.#columnFormats[column] : undefined;
    const { role, ruleAfter } = section.details.get(index) ?? {};
    const ruled = ruleAfter ? RULED : undefined;
    if (section.kind === 'body') return layer(TOP, role && ROLES[role], columnFormat, ruled);
    return layer(
      FOOTER,
      index === 0 ? { borderTop: 'thin' } : undefined,
      columnFormat,
      ruled,
      footerFormat,
    );
  }

  /** Excel sets numbers and dates to the right, and their header should stand over them. */
  #startsWithNumber(column: number): boolean {
    const { values, details } = this.table.body;
    const first = values.find(
      (row, index) => (row[column] ?? '') !== '' && !details.get(index)?.role,
    );
    return numberOf(first?.[column]) !== undefined;
  }
}
