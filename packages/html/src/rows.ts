import { cellsOf, isNumericColumn, type Section, type TableModel } from '@tablewright/core';
import { type CellOptions, CellWriter, type Tags } from './cell.js';
import { isPlain } from './escape.js';
import { type Wrapping, wrappingOf } from './wrapping.js';

/** Writes `<tr>` elements. */
export class RowWriter {
  readonly #table: TableModel;
  readonly #cells: CellWriter;
  /** By column, the tags that plain body cells share. A column that needs more than tags has none. */
  readonly #shared: readonly (Partial<Record<Wrapping, Tags>> | undefined)[];

  constructor(table: TableModel, options: CellOptions, writeTable: (table: TableModel) => string) {
    const columns = table.columns.map((column, at) =>
      !column.align && isNumericColumn(table.body, at)
        ? { ...column, align: 'right' as const }
        : column,
    );
    this.#table = { ...table, columns };
    this.#cells = new CellWriter(this.#table, options, writeTable);
    this.#shared = columns.map(({ align, width, maxWidth }) =>
      align === 'decimal' || (width ?? maxWidth) !== undefined ? undefined : {},
    );
  }

  row(section: Section, index: number): string {
    if (this.#table.columns.length === 0) return '';
    const details = section.details.get(index);
    const cells =
      (!details && section.kind === 'body' && this.#plainCells(section, index)) ||
      cellsOf(this.#table, section, index)
        .map((cell) => this.#cells.write(cell, section, index))
        .join('');
    if (!details) return `    <tr>${cells}</tr>\n`;
    const { role, ruleAfter, level = 0 } = details;
    // The subtotal of an outer group is no part of the inner one above it.
    const leavesGroup = role === 'subtotal' && level < (section.details.get(index - 1)?.level ?? 0);
    // A row span cannot reach from one `<tbody>` into the next.
    const startsGroup =
      (role === 'heading' || leavesGroup) &&
      section.kind === 'body' &&
      section.offset + index > 0 &&
      details.cells.every((cell) => !cell || cell.row === index);
    const attributes =
      (role ? ` class="${role}"` : '') +
      (level ? ` data-level="${level + 1}"` : '') +
      (ruleAfter ? ' style="border-bottom:2px solid"' : '');
    return `${startsGroup ? '  </tbody>\n  <tbody>\n' : ''}    <tr${attributes}>${cells}</tr>\n`;
  }

  /** The fast path: ready-made tags around texts that need no escaping. */
  #plainCells(section: Section, index: number): string | undefined {
    const texts = section.texts[index]!;
    let resolved: ReturnType<typeof cellsOf> | undefined;
    let cells = '';
    for (let at = 0; at < texts.length; at++) {
      const text = texts[at]!;
      const shared = this.#shared[at];
      if (!shared || !isPlain(text)) return undefined;
      const wrapping = wrappingOf(text);
      let tags = shared[wrapping];
      if (!tags) {
        resolved ??= cellsOf(this.#table, section, index);
        tags = this.#cells.tags(resolved[at]!, section, index);
        shared[wrapping] = tags;
      }
      cells += tags[0] + text + tags[1];
    }
    return cells;
  }
}
