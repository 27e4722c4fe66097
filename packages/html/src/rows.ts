import {
  cellsOf,
  isNumericColumn,
  type ResolvedCell,
  type Section,
  safeLink,
  stripAnsi,
  TableError,
  type TableModel,
} from '@tablewright/core';
import { styleDeclarations } from './colors.js';
import { fractionWidths, withFractionBox } from './decimal.js';
import { escapeText, escapeValue, isPlain, needsItsSpaces } from './escape.js';
import { placeDeclarations, widthDeclarations } from './layout.js';

export interface RowOptions {
  /** Marks the first cell of each body and footer row as that row's header. */
  rowHeaders?: boolean;
  /** The widest that the table may be, in characters. */
  maxWidth?: number;
}

/** Browsers clamp a longer span, which would move the cells below it. */
const MAX_ROW_SPAN = 65_534;

type Tags = readonly [opening: string, closing: string];

/** Writes `<tr>` elements. */
export class RowWriter {
  readonly #table: TableModel;
  readonly #widths: readonly string[][];
  readonly #fractions: readonly number[];
  /** By column, the tags that all plain body cells share, unless the column needs more than tags. */
  #shared: readonly (Tags | undefined)[] | undefined;

  constructor(
    table: TableModel,
    private readonly options: RowOptions,
  ) {
    const columns = table.columns.map((column, at) =>
      !column.align && isNumericColumn(table.body, at)
        ? { ...column, align: 'right' as const }
        : column,
    );
    this.#table = { ...table, columns };
    this.#widths = columns.map((column) => widthDeclarations(column, options.maxWidth));
    this.#fractions = fractionWidths(table);
  }

  row(section: Section, index: number): string {
    if (this.#table.columns.length === 0) return '';
    const details = section.details.get(index);
    const cells =
      (!details && section.kind === 'body' && this.#plainCells(section, index)) ||
      this.#cells(section, index);
    return `    <tr${details?.ruleAfter ? ' style="border-bottom:2px solid"' : ''}>${cells}</tr>\n`;
  }

  /** The fast path: ready-made tags around texts that need no escaping. */
  #plainCells(section: Section, index: number): string | undefined {
    this.#shared ??= cellsOf(this.#table, section, index).map((cell) =>
      cell.align === 'decimal' ? undefined : this.#tags({ ...cell, text: '' }, section, index),
    );
    const texts = section.texts[index]!;
    let cells = '';
    for (let at = 0; at < texts.length; at++) {
      const tags = this.#shared[at];
      if (!tags || !isPlain(texts[at]!)) return undefined;
      cells += tags[0] + texts[at] + tags[1];
    }
    return cells;
  }

  #cells(section: Section, index: number): string {
    let cells = '';
    for (const cell of cellsOf(this.#table, section, index)) {
      const [opening, closing] = this.#tags(cell, section, index);
      const content = this.#content(cell, section);
      const link = cell.link && safeLink(cell.link);
      cells +=
        opening + (link ? `<a href="${escapeValue(link)}">${content}</a>` : content) + closing;
    }
    return cells;
  }

  #isRaw({ column, colSpan }: ResolvedCell, { kind }: Section): boolean {
    return kind === 'body' && colSpan === 1 && this.#table.columns[column]!.raw === true;
  }

  #content(cell: ResolvedCell, section: Section): string {
    const { text, align, column, colSpan } = cell;
    if (this.#isRaw(cell, section)) return stripAnsi(text);
    const onPoint =
      align === 'decimal' && colSpan === 1 && section.kind !== 'header' && text !== '';
    return onPoint ? withFractionBox(text, this.#fractions[column]!) : escapeText(text);
  }

  #tags(cell: ResolvedCell, section: Section, index: number): Tags {
    const { text, column, colSpan, rowSpan } = cell;
    const { kind, offset } = section;
    if (rowSpan > MAX_ROW_SPAN) {
      const message = `Row ${offset + index + 1}: "rowSpan" is ${rowSpan}; the limit in HTML is ${MAX_ROW_SPAN}.`;
      throw new TableError('LIMIT_EXCEEDED', message);
    }
    const row = section.details.get(index);
    const ownAlign = row?.cells[column]?.align ?? row?.align;
    const align = kind === 'header' && colSpan > 1 ? (ownAlign ?? 'center') : cell.align;
    const height = row?.height ?? (kind === 'body' ? this.#table.height : undefined);
    const style = [
      ...(needsItsSpaces(text) && !this.#isRaw(cell, section) ? ['white-space:pre-wrap'] : []),
      ...placeDeclarations({ ...cell, align }, rowSpan === 1 ? height : undefined),
      ...(colSpan === 1 ? this.#widths[column]! : []),
      ...(cell.style ? styleDeclarations(cell.style) : []),
    ].join(';');

    // An empty header heads nothing, and a screen reader would announce it with every cell.
    const scope =
      kind === 'header' ? text && 'col' : this.options.rowHeaders && column === 0 && 'row';
    const attributes =
      (scope ? ` scope="${scope}"` : '') +
      (colSpan > 1 ? ` colspan="${colSpan}"` : '') +
      (rowSpan > 1 ? ` rowspan="${rowSpan}"` : '') +
      (style && ` style="${style}"`);
    return scope ? [`<th${attributes}>`, '</th>'] : [`<td${attributes}>`, '</td>'];
  }
}
