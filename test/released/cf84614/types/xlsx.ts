import type * as core from '@tablewright/core';
import type * as now from '@tablewright/xlsx';

export {
  type Column,
  cell,
  dateFormat,
  numberFormat,
  row,
  subtable,
  type Table,
  TableError,
  total,
} from '@tablewright/core';
export interface CellFormat {
  font?: string;
  size?: number;
  color?: core.Color;
  bold?: Flag;
  italic?: Flag;
  underline?: (typeof UNDERLINES)[number];
  strikethrough?: Flag;
  script?: 'superscript' | 'subscript';
  outline?: Flag;
  shadow?: Flag;
  numberFormat?: string;
  locked?: Flag;
  hidden?: Flag;
  align?: (typeof ALIGNS)[number];
  valign?: (typeof VALIGNS)[number];
  rotation?: number;
  wrap?: Flag;
  justifyLast?: Flag;
  indent?: number;
  shrink?: Flag;
  background?: core.Color;
  pattern?: (typeof PATTERNS)[number];
  patternColor?: core.Color;
  border?: BorderLine;
  borderTop?: BorderLine;
  borderBottom?: BorderLine;
  borderLeft?: BorderLine;
  borderRight?: BorderLine;
  borderColor?: core.Color;
  borderTopColor?: core.Color;
  borderBottomColor?: core.Color;
  borderLeftColor?: core.Color;
  borderRightColor?: core.Color;
}
export declare function xlsxCell<Value>(
  value: Value,
  format: CellHint,
  attributes?: core.CellAttributes,
): core.Cell<Value>;
export interface Chart {
  type?: (typeof TYPES)[number];
  series: readonly (now.ChartSeries | string | number)[];
  categories?: CellRange;
  title?: CellText;
  xAxis?: ChartAxis;
  yAxis?: ChartAxis;
  legend?: (typeof LEGENDS)[number];
  chartArea?: ChartArea;
  plotArea?: ChartArea;
  row?: number;
  rowOffset?: number;
  column?: number;
  xScale?: number;
  yScale?: number;
}
export interface ChartSeries {
  values: CellRange;
  categories?: CellRange;
  name?: CellText;
  color?: core.Color;
}
export declare function loadXlsx(wasm?: string | URL | Uint8Array): Promise<void>;
export interface SheetOptions {
  sheetName?: string;
  notes?: readonly (string | core.Cell)[];
  freezeHeader?: Flag;
  freezeColumns?: number;
  filter?: Flag;
  titleFormat?: now.CellFormat;
  headerFormat?: now.CellFormat;
  footerFormat?: now.CellFormat;
  columnFormats?: Readonly<Record<string | number, now.CellFormat>>;
  headerLayout?: now.SheetLayout;
  footerLayout?: now.SheetLayout;
  startRow?: number;
  variables?: Readonly<Record<string, unknown>>;
  charts?: readonly now.Chart[];
  page?: now.PageSettings;
  view?: ViewSettings;
}
export interface SheetImage {
  source: string | URL | Uint8Array;
  row?: number;
  column?: number;
  xOffset?: number;
  yOffset?: number;
  xScale?: number;
  yScale?: number;
  description?: string;
}
export interface SheetLayout {
  texts?: readonly LayoutText[];
  images?: readonly now.SheetImage[];
}
export interface PageSettings {
  orientation?: 'portrait' | 'landscape';
  paper?: keyof typeof PAPER | number;
  margins?: Partial<typeof MARGINS>;
  scale?: number;
  fitToPages?: readonly [across: number, down: number];
  area?: {
    rows: readonly [number, number];
    columns: readonly [number, number];
  };
  header?: PageText;
  footer?: PageText;
  repeatHeader?: Flag;
  repeatColumns?: number;
  firstPageNumber?: number;
  centerHorizontally?: Flag;
  centerVertically?: Flag;
  gridlines?: Flag;
  headings?: Flag;
  blackAndWhite?: Flag;
  draft?: Flag;
}
export interface Sheet<Data extends object = object> extends core.Table<Data>, now.SheetOptions {}
export declare function workbook(
  sheets: readonly now.Sheet[],
  options?: now.SheetOptions & Omit<core.CommonOptions, 'sample'>,
): Uint8Array;
export declare const xlsx: core.Renderer<now.SheetOptions, Uint8Array>;
type Flag = boolean | 0 | 1;
declare const UNDERLINES: readonly [
  true,
  false,
  1,
  0,
  'double',
  'singleAccounting',
  'doubleAccounting',
];
declare const ALIGNS: readonly [
  'left',
  'center',
  'right',
  'fill',
  'justify',
  'centerAcross',
  'distributed',
];
declare const VALIGNS: readonly ['top', 'middle', 'bottom', 'justify', 'distributed'];
declare const PATTERNS: readonly [
  'none',
  'solid',
  'darkGray',
  'mediumGray',
  'lightGray',
  'gray125',
  'gray0625',
  'darkHorizontal',
  'darkVertical',
  'darkDown',
  'darkUp',
  'darkGrid',
  'darkTrellis',
  'lightHorizontal',
  'lightVertical',
  'lightDown',
  'lightUp',
  'lightGrid',
  'lightTrellis',
];
type BorderLine = (typeof BORDERS)[number];
interface CellHint extends now.CellFormat {
  formula?: string;
}
declare const TYPES: readonly ['line', 'area', 'bar', 'column', 'pie', 'scatter', 'stock'];
type CellRange =
  | ColumnName
  | {
      rows?: OneOrPair<number>;
      columns: OneOrPair<ColumnName>;
    };
type CellText =
  | string
  | {
      row: number;
      column: ColumnName;
    };
interface ChartAxis {
  title?: CellText;
  min?: number;
  max?: number;
  numberFormat?: string;
}
declare const LEGENDS: readonly ['right', 'left', 'top', 'bottom', 'none'];
interface ChartArea {
  color?: core.Color;
  lineColor?: core.Color;
  linePattern?: (typeof LINE_PATTERNS)[number];
  lineWidth?: number;
  visible?: Flag;
}
interface ViewSettings {
  gridlines?: Flag;
  headings?: Flag;
  zeros?: Flag;
  zoom?: number;
  rightToLeft?: Flag;
  tabColor?: core.Color;
  hidden?: Flag;
  active?: Flag;
  protect?: Flag;
}
interface LayoutText {
  text: string | readonly string[];
  row?: number;
  column?: number;
  colSpan?: number;
  rowSpan?: number;
  format?: now.CellFormat;
}
declare const PAPER: {
  readonly letter: 1;
  readonly tabloid: 3;
  readonly legal: 5;
  readonly a3: 8;
  readonly a4: 9;
  readonly a5: 11;
};
declare const MARGINS: {
  left: number;
  right: number;
  top: number;
  bottom: number;
  header: number;
  footer: number;
};
type PageText =
  | string
  | {
      left?: string;
      center?: string;
      right?: string;
    };
declare const BORDERS: readonly [
  'none',
  'hair',
  'thin',
  'medium',
  'thick',
  'double',
  'dotted',
  'dashed',
  'dashDot',
  'dashDotDot',
  'mediumDashed',
  'mediumDashDot',
  'mediumDashDotDot',
  'slantDashDot',
];
type ColumnName = string | number;
type OneOrPair<Item> = Item | readonly [first: Item, last: Item];
declare const LINE_PATTERNS: readonly ['solid', 'dash', 'dot', 'dashDot', 'dashDotDot', 'none'];
