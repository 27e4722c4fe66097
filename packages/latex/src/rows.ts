import { cellsOf, type ResolvedCell, type Section, type TableModel } from '@tablewright/core';
import { isRawCell } from '@tablewright/core/internal';
import { indentation, rawContent, textContent } from './cell.js';
import { cellLayout, type Layout, specOf } from './columns.js';
import { fillOf } from './style.js';

/** Writes rows, each with the rule under it. */
export class RowWriter {
  readonly #table: TableModel;
  readonly #layouts: readonly Layout[];
  readonly #breaksPages: boolean;
  /** A row's `ruleAfter` waits for the next row, so that it never doubles the rule of a section. */
  #pendingRule = '';

  constructor(table: TableModel, layouts: readonly Layout[], breaksPages: boolean) {
    this.#table = table;
    this.#layouts = layouts;
    this.#breaksPages = breaksPages;
  }

  /** The header or the footer. */
  section(section: Section): string {
    this.#pendingRule = '';
    const rows = section.texts.map((_, index) => this.row(section, index)).join('');
    this.#pendingRule = '';
    return rows;
  }

  row(section: Section, index: number): string {
    const slots: string[] = [];
    const details = section.details.get(index);
    const isHeading = details?.role === 'heading';
    const emphasis = details?.level ? { italic: true } : { bold: true };
    for (const cell of cellsOf(this.#table, section, index)) {
      const styled = isHeading ? { ...cell, style: { ...emphasis, ...cell.style } } : cell;
      slots[cell.column] = this.#slot(styled, section, index);
    }

    let continues = false;
    for (const [column, span] of details?.cells.entries() ?? []) {
      if (span?.column !== column) continue;
      continues ||= span.row + span.rowSpan > index + 1;
      if (span.row < index) slots[column] = this.#covered(section, span.row, column);
    }

    const ruleAbove = this.#pendingRule || this.#groupRule(section, index);
    this.#pendingRule = details ? this.#ruleUnder(section, index, continues) : '';
    const end = (continues || isHeading) && this.#breaksPages ? '\\\\*' : '\\\\';
    const cells = (details ? slots.flat() : slots).join(' & ');
    // In a `longtable`, a rule would take a parenthesis after it for its own argument.
    return `${ruleAbove}  ${cells.startsWith('(') ? '{}' : ''}${cells} ${end}\n`;
  }

  #slot(cell: ResolvedCell, section: Section, index: number): string {
    const { column, colSpan } = cell;
    const usual = this.#layouts[column]!;
    const align = cell.align ?? (colSpan > 1 && section.kind === 'header' ? 'center' : usual.align);
    const layout = cellLayout(this.#layouts, cell, align);
    const isRaw = isRawCell(this.#table, section, index, column);
    const content =
      (cell.style ? fillOf(cell.style) : '') +
      indentation(cell, layout) +
      (isRaw ? rawContent : textContent)(cell, layout);
    return layout === usual ? content : `\\multicolumn{${colSpan}}{${specOf(layout)}}{${content}}`;
  }

  /** The empty slot under a row span, as wide as the span and in its colour. */
  #covered(section: Section, row: number, column: number): string {
    const span = cellsOf(this.#table, section, row).find((cell) => cell.column === column)!;
    return this.#slot({ ...span, text: '', rowSpan: 1 }, section, row);
  }

  /** Space above a group's heading, or a thin rule above its first subtotal. */
  #groupRule({ details, offset }: Section, index: number): string {
    const { role, level } = details.get(index) ?? {};
    const above = details.get(index - 1);
    const isSameKind = role === above?.role && (role === 'heading' || level === above?.level);
    if (!role || offset + index === 0 || isSameKind) return '';
    return role === 'heading' ? '  \\addlinespace\n' : `  \\cmidrule{1-${this.#layouts.length}}\n`;
  }

  /** A rule that is asked for, or those under a header's groups. None cuts through a row span. */
  #ruleUnder(section: Section, index: number, continues: boolean): string {
    const { ruleAfter, cells } = section.details.get(index)!;
    if (ruleAfter && !continues) return '  \\midrule\n';
    if (!ruleAfter && section.kind !== 'header') return '';

    const ranges: [first: number, last: number][] = [];
    this.#layouts.forEach((_, column) => {
      const cell = cells[column];
      if (cell && cell.row + cell.rowSpan > index + 1) return;
      const previous = ranges.at(-1);
      if (!ruleAfter) {
        if (cell?.column === column && cell.colSpan > 1 && section.texts[cell.row]![column])
          ranges.push([column + 1, column + cell.colSpan]);
      } else if (previous?.[1] === column) previous[1]++;
      else ranges.push([column + 1, column + 1]);
    });
    const rules = ranges.map(([first, last]) => `\\cmidrule(lr){${first}-${last}}`).join('');
    return rules && `  ${rules}\n`;
  }
}
