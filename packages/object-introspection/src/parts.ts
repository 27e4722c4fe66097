import {
  type FrameDesign,
  measureFrame,
  paintFrame,
  type Table,
  type TableModel,
  toModel,
} from '@tablewright/core';
import { designFor, type ObjectIntrospectionOptions, widthsOf } from './look.js';

/** Draws parts of a table on their own, each as wide as in the whole. */
export class Parts {
  readonly #design: FrameDesign;
  readonly #widths: readonly number[];

  constructor(
    private readonly table: Table,
    options: ObjectIntrospectionOptions,
  ) {
    this.#design = { ...designFor(options), finalNewline: true };
    this.#widths = widthsOf(measureFrame(toModel(table), this.#design), options);
  }

  /** A rule and the name. */
  title(): string {
    const model = toModel<object>({ ...this.table, rows: [] });
    return this.#open({ ...model, header: model.body }).head;
  }

  /** A rule, the column names and a rule. */
  header(): string {
    const model = toModel<object>({ ...this.table, title: undefined, rows: [] });
    const writer = this.#open(model);
    return writer.head + writer.foot(model.footer);
  }

  /** Each row with a rule under it. */
  rows(indexes: readonly number[]): string {
    const rows = indexes.map((index) => this.table.rows[index]!);
    const model = toModel({ ...this.table, title: undefined, header: false, rows });
    if (rows.length === 0) return '';
    const writer = this.#open(model, {
      ...this.#design,
      border: { ...this.#design.border, top: undefined },
    });
    return (
      rows.map((_, index) => writer.row(model.body, index)).join('') + writer.foot(model.footer)
    );
  }

  #open(model: TableModel, design = this.#design) {
    return paintFrame(measureFrame(model, design), this.#widths);
  }
}
