import type { TableInput, TableModel } from '@tablewright/core';

/** Gives a table whose records have run out the columns and header that they had brought. */
export class KeptColumns {
  #last: Pick<TableModel, 'columns' | 'header'> | undefined;
  #unseen: { readonly settings: object; readonly row: unknown } | undefined;

  /** Notes a table that may never be drawn. Its list may be emptied in place, so a row is kept. */
  note(input: TableInput): void {
    const rows = rowsOf(input);
    if (this.#last || !rows?.length) return;
    this.#unseen = { settings: rows === input ? {} : input, row: rows[0] };
  }

  /** A table to learn the columns from, if this one has no rows and none with rows was drawn. */
  sampleFor(input: TableInput): TableInput | undefined {
    if (this.#last || !this.#unseen || rowsOf(input)?.length !== 0) return undefined;
    return { ...this.#unseen.settings, rows: [this.#unseen.row] } as TableInput;
  }

  apply(table: TableModel): TableModel {
    if (table.body.texts.length > 0) {
      this.#last = { columns: table.columns, header: table.header };
      return table;
    }
    if (!this.#last?.header.texts.length || table.header.texts.length > 0) return table;
    const { columns, header } = this.#last;
    if (table.columns.length > columns.length) return table;
    const texts = table.footer.texts.map((row) => columns.map((_, at) => row[at] ?? ''));
    return { ...table, columns, header, footer: { ...table.footer, texts } };
  }
}

function rowsOf(input: TableInput): readonly unknown[] | undefined {
  const rows: unknown = (input as { rows?: unknown } | undefined)?.rows ?? input;
  return Array.isArray(rows) ? rows : undefined;
}
