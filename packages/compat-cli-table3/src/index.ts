import { Table as TableClass } from './table.js';

export type HorizontalAlignment = 'left' | 'center' | 'right';
export type VerticalAlignment = 'top' | 'center' | 'bottom';

type Edge = 'top' | 'bottom';
type Side = 'left' | 'right';

/** A place in the border, such as `top-left` for that corner or `mid` for the line between rows. */
export type CharName =
  Edge | Side | `${Edge}-${Side | 'mid'}` | `${Side | 'mid'}-mid` | 'mid' | 'middle';

interface CellStyle {
  'padding-left': number;
  'padding-right': number;
  /** The names of the head's colours and styles, such as `['red', 'bold']`. */
  head: string[];
  /** The names of the border's colours and styles. */
  border: string[];
}

interface TableStyle extends CellStyle {
  /** Leaves out the lines between the rows of the body. */
  compact: boolean;
}

export interface TableOptions {
  head: string[];
  /** Widths that include the padding. A column with `null` is as wide as its text. */
  colWidths: (number | null)[];
  /** Heights in lines. A row with `null` is as high as its text. */
  rowHeights: (number | null)[];
  colAligns: HorizontalAlignment[];
  rowAligns: VerticalAlignment[];
  /** Marks where text was cut. */
  truncate: string;
  /** Wraps the text of columns that have a width, instead of cutting it. */
  wordWrap: boolean;
  /** With `false`, wrapping may break inside a word. */
  wrapOnWordBoundary: boolean;
}

export interface TableInstanceOptions extends TableOptions {
  chars: Record<CharName, string>;
  style: TableStyle;
}

export interface TableConstructorOptions extends Partial<TableOptions> {
  chars?: Partial<Record<CharName, string>>;
  style?: Partial<TableStyle>;
}

export type CellValue = string | number | bigint | boolean | null | undefined;

export interface CellOptions
  extends Partial<Pick<TableOptions, 'truncate' | 'wordWrap' | 'wrapOnWordBoundary'>> {
  content: CellValue;
  colSpan?: number;
  rowSpan?: number;
  hAlign?: HorizontalAlignment;
  vAlign?: VerticalAlignment;
  /** Makes the text a terminal link. */
  href?: string;
  /** For the top and left edges of the cell, and for those that are edges of the table. */
  chars?: Partial<Record<CharName, string>>;
  style?: Partial<CellStyle>;
}

export type Cell = CellValue | CellOptions;

export type HorizontalTableRow = Cell[];

/** A heading and one cell. */
export interface VerticalTableRow {
  [heading: string]: Cell;
}

/** A heading and the cells after it. */
export interface CrossTableRow {
  [heading: string]: Cell[];
}

/** A list of rows, which `toString` draws. */
export interface GenericTable<T> extends Array<T> {
  options: TableInstanceOptions;
  /** How many terminal columns the first line takes. */
  readonly width: number;
}

export type Table = GenericTable<HorizontalTableRow | VerticalTableRow | CrossTableRow>;

interface CliTable3 {
  new (options?: TableConstructorOptions): Table;
  readonly prototype: Table;
}

// Programs take the types from the class, as `Table.Cell`, or import them by name. A namespace
// that merges with a constant can list only types that are declared in the same file.
declare namespace CliTable3 {
  export type {
    Cell,
    CellOptions,
    CellValue,
    CharName,
    CrossTableRow,
    GenericTable,
    HorizontalAlignment,
    HorizontalTableRow,
    Table,
    TableConstructorOptions,
    TableInstanceOptions,
    TableOptions,
    VerticalAlignment,
    VerticalTableRow,
  };
}

const CliTable3: CliTable3 = TableClass;

export default CliTable3;
