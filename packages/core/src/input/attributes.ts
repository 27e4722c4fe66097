import type { CELL, ROW, TOTAL } from '../plain/brands.js';
import type { Style } from '../text/style.js';

export type { Style };

export type Align = 'left' | 'center' | 'right' | 'decimal';
export type VerticalAlign = 'top' | 'middle' | 'bottom';

/** The same on both sides, or `[left, right]` (for `vpadding`, `[above, below]`). */
export type Padding = number | readonly [number, number];

/** Settings that a cell takes from itself, else its row, else its column, else the table. */
export interface Appearance {
  align?: Align;
  valign?: VerticalAlign;
  /** Spaces beside the text. */
  padding?: Padding;
  /** Blank lines above and below the text. */
  vpadding?: Padding;
  style?: Style;
}

export interface CellAttributes extends Appearance {
  colSpan?: number;
  rowSpan?: number;
  /** Shown in place of the value and of its column's `format`. Totals still go by the value. */
  text?: string;
  /** A URL that the text links to. */
  link?: string;
  /** Settings that only one renderer understands, under that renderer's name. */
  hints?: Readonly<Record<string, unknown>>;
}

export interface RowAttributes extends Appearance {
  /** The fewest lines of text; a row grows to hold its cells. */
  height?: number;
  /** Draws a rule under the row, where the border has one. */
  ruleAfter?: boolean;
  /** Marks a body row that is not data: totals leave it out, and renderers set it apart. */
  role?: 'heading' | 'subtotal';
}

export interface Cell<Value = unknown> {
  readonly [CELL]: CellAttributes;
  readonly value: Value;
}

export interface Row<Data extends object = object> {
  readonly [ROW]: RowAttributes;
  readonly cells: Data;
}

/** Body rows as they were given, and what has been read of them. */
export interface TotalledRows {
  readonly rows: readonly unknown[];
  readonly values: readonly (readonly unknown[])[];
  readonly details: ReadonlyMap<number, RowAttributes>;
}

/**
 * Gathers the values of one column, a row at a time. A total and a renderer may come from different
 * releases, so all but `add(value)`, `result` and `format` is optional on both sides.
 */
export interface Accumulator {
  add(value: unknown, body?: TotalledRows, index?: number): void;
  /** All rows have been added. A total in the body is told where it stands. */
  end?(place?: BodyPlace): void;
  result(): unknown;
  /** In place of the column's format. */
  readonly format?: (value: unknown) => unknown;
  /** In place of the column's style function. */
  readonly style?: () => undefined;
}

export interface BodyPlace {
  readonly body: TotalledRows;
  readonly index: number;
  readonly column: number;
}

/** A value that is computed from its column, or from rows of the type `Data`. */
export interface Total<Data = unknown> {
  readonly [TOTAL]: (rows?: readonly Data[]) => Accumulator;
  /** What it reads as in a header. */
  toString(): string;
}

/** How wide a column's text may be. A percentage is of the room that the frame leaves for text. */
export type Width = number | `${number}%`;

export interface ColumnLayout {
  width?: Width;
  minWidth?: Width;
  maxWidth?: Width;
  /** What becomes of text wider than the column. The default is `wrap`. */
  overflow?: 'wrap' | 'truncate';
  /** Truncates text wider than the column, leaving out this part of it. */
  truncateAt?: 'start' | 'middle' | 'end';
  /** Keeps the column as wide as its widest line, whatever else has to give way. */
  noWrap?: boolean;
  /** When columns are hidden to fit, the lowest goes first. The default is 0. */
  priority?: number;
  /** The column holds trusted HTML or Markdown, which those renderers do not escape. */
  raw?: boolean;
}
