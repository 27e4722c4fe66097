import type {
  Appearance,
  CellAttributes,
  ColumnLayout,
  RowAttributes,
  Style,
} from '../input/attributes.js';

/** A cell's attributes, with those that the model works out. */
export interface CellDetails extends CellAttributes {
  /**
   * The lines of a tree, or the indent of an inner group, that stand before the cell's first line
   * and before each of its others.
   */
  readonly guides?: readonly [first: string, others: string];
  /** The model of a `subtable()`. The cell's text is then the same table as plain lines. */
  readonly subtable?: TableModel;
  /** @internal Stays even for a renderer that cannot nest tables, and so gets no model. */
  readonly isSubtable?: boolean;
}

/** A cell with attributes, and where it sits. Spans are clamped to the section. */
export interface PlacedCell extends CellDetails {
  readonly row: number;
  readonly column: number;
  colSpan: number;
  rowSpan: number;
}

export interface RowDetails extends RowAttributes {
  /** In a tree, how many ancestors the row has, and the guides of its first cell. */
  readonly depth?: number;
  readonly guides?: CellDetails['guides'];
  /** For a heading or subtotal of `groupBy`, how many groups its own stands within. */
  readonly level?: number;
  /** By column. A spanning cell stands in every slot it covers; a plain cell has no entry. */
  readonly cells: readonly (PlacedCell | undefined)[];
}

/** The header, the footer, or a run of body rows. */
export interface Section {
  readonly kind: 'header' | 'body' | 'footer';
  /** How many rows of this kind came before; above 0 only in a stream. */
  readonly offset: number;
  /** One text for each column of each row. A slot that a span covers is empty. */
  readonly texts: readonly (readonly string[])[];
  /** The values behind the texts, before any `format`. A short row stays short. */
  readonly values: readonly (readonly unknown[])[];
  /** By row index, and only for rows with attributes, so that plain cells cost no objects. */
  readonly details: ReadonlyMap<number, RowDetails>;
}

/** A column's settings, with the table's filled in. */
export interface ColumnModel extends Appearance, ColumnLayout {
  readonly key?: string | number;
  /** @internal The caller's function, which the texts have already been through. */
  readonly format?: unknown;
}

/**
 * A table as a renderer gets it: rectangular, with every value turned to text, and holding only the
 * attributes whose features the renderer declares.
 */
export interface TableModel {
  readonly title?: string;
  readonly caption?: string;
  readonly columns: readonly ColumnModel[];
  readonly header: Section;
  readonly body: Section;
  readonly footer: Section;
  readonly style?: Style;
  readonly height?: number;
  /** In a stream, `body` may hold only the first rows, or stand-ins for rows that are all to come. */
  readonly bodyIs: 'whole' | 'first-rows' | 'stand-ins';
}
