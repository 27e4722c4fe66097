import type * as now from '@tablewright/core';

export type OptionRule = now.Validator;
export type OptionRules<Options> = now.Validators<Options>;
export declare const rule: {
  anything: now.Validator;
  boolean: now.Validator;
  flag: now.Validator;
  string: now.Validator;
  function: now.Validator;
  character: now.Validator;
  output: now.Validator;
  object: now.Validator;
  list: now.Validator;
  integer: (least: number, limit?: number) => now.Validator;
  limit: (least: number) => now.Validator;
  oneOf: (...choices: readonly unknown[]) => now.Validator;
  either: (first: now.Validator, second: now.Validator) => now.Validator;
};
export declare const styleRule: now.Validator;
export declare const textOptionRules: now.Validators<now.TextOptions>;
export declare class TableError extends Error {
  readonly name = 'TableError';
  readonly code: now.TableErrorCode;
  constructor(
    code: now.TableErrorCode,
    message: string,
    options?: {
      cause?: unknown;
    },
  );
  static [Symbol.hasInstance](value: unknown): boolean;
}
export type TableErrorCode =
  | 'UNKNOWN_OPTION'
  | 'INVALID_OPTION'
  | 'INVALID_INPUT'
  | 'UNKNOWN_COLUMN'
  | 'INVALID_CALL'
  | 'CALLBACK_FAILED'
  | 'UNSUPPORTED_FEATURE'
  | 'TOO_NARROW'
  | 'LIMIT_EXCEEDED'
  | 'OUTPUT_TOO_LARGE'
  | 'LATE_COLUMN'
  | 'IO_FAILED'
  | 'MISSING_PACKAGE';
export interface Claim<Value = boolean> {
  readonly value: Value;
  readonly note?: string;
  readonly options?: Readonly<Record<string, unknown>>;
}
export type Feature = Exclude<keyof typeof now.featureSummaries, 'speed'>;
export type FeatureClaims = {
  readonly [Name in now.Feature]?: boolean | now.Claim;
} & {
  readonly speed?: now.Speed | now.Claim<now.Speed>;
};
export type FeatureDeclaration = {
  readonly [Name in now.Feature]?: now.Claim;
} & {
  readonly speed?: now.Claim<now.Speed>;
};
export declare const featureSummaries: {
  readonly canAlignCellContainingColorCode: 'Stays aligned when text holds ANSI colours';
  readonly canAlignCellContainingNewline: 'Keeps a cell whole when its text has line breaks';
  readonly canAlignCellContainingWideCharacter: 'Stays aligned with CJK, emoji and combining marks';
  readonly canAlignDecimal: 'Lines numbers up on the decimal point';
  readonly canColor: 'Colours and styles cells';
  readonly canColorTheme: 'Takes its colours from a named theme';
  readonly canColspan: 'Lets a cell span columns';
  readonly canCustomizeBorder: 'Offers a choice of borders';
  readonly canEscape: 'Keeps text from acting as controls, markup or formulas';
  readonly canFit: 'Fits the table to a maximum width';
  readonly canFooter: 'Sets footer rows apart from the body';
  readonly canGroup: 'Sets groups of rows apart, each under a heading';
  readonly canHalign: 'Aligns the whole table left or right';
  readonly canHalignIndividualCell: 'Aligns one cell horizontally';
  readonly canHalignIndividualColumn: 'Aligns one column horizontally';
  readonly canHalignIndividualRow: 'Aligns one row horizontally';
  readonly canHpad: 'Sets the space beside all cells';
  readonly canHpadIndividualCell: 'Sets the space beside one cell';
  readonly canHpadIndividualColumn: 'Sets the space beside one column';
  readonly canHpadIndividualRow: 'Sets the space beside the cells of one row';
  readonly canKeepOnOneLine: 'Keeps a column from wrapping while it fits the others';
  readonly canLink: 'Turns a cell into a link';
  readonly canNest: 'Draws a table within a cell';
  readonly canRowspan: 'Lets a cell span rows';
  readonly canSetCellHeight: 'Sets the height of all rows';
  readonly canSetCellHeightOfIndividualRow: 'Sets the height of one row';
  readonly canSetCellWidth: 'Sets the width of all columns';
  readonly canSetCellWidthOfIndividualColumn: 'Sets the width of one column';
  readonly canStream: 'Writes rows as they arrive, in flat memory';
  readonly canTitle: 'Lays out a title as part of the table';
  readonly canTree: 'Lays rows out as a tree, even where they wrap';
  readonly canTruncate: 'Cuts long text when asked, and shows the cut';
  readonly canTruncateAnywhere: 'Cuts long text at its start or in its middle';
  readonly canUseBoxCharacter: 'Draws with box-drawing characters';
  readonly canValign: 'Aligns the whole table to top, middle or bottom';
  readonly canValignIndividualCell: 'Aligns one cell vertically';
  readonly canValignIndividualColumn: 'Aligns one column vertically';
  readonly canValignIndividualRow: 'Aligns one row vertically';
  readonly canVpad: 'Sets the space above and below all cells';
  readonly canVpadIndividualCell: 'Sets the space above and below one cell';
  readonly canVpadIndividualColumn: 'Sets the space above and below the cells of one column';
  readonly canVpadIndividualRow: 'Sets the space above and below one row';
  readonly canWrap: 'Wraps text at a maximum column width';
  readonly speed: 'How fast it is beside its peers: slow, medium or fast';
};
export type Speed = 'slow' | 'medium' | 'fast';
export declare function compareRenderers(renderers: readonly Declared[]): now.FeatureComparison[];
export interface FeatureComparison {
  readonly feature: now.Feature | 'speed';
  readonly summary: string;
  readonly claims: Readonly<Record<string, now.Claim<boolean | now.Speed>>>;
}
export declare function requiredFeatures<Data extends object>(
  input: now.TableInput<Data> | now.Collection,
): now.Feature[];
export declare function selectRenderers<Candidate extends Declared>(
  renderers: readonly Candidate[],
  needs: readonly now.Feature[],
): Candidate[];
export declare function fitFrame(
  { caption, ...table }: now.TableModel,
  given: now.FrameDesign,
  options?: now.FitOptions,
): now.TableWriter;
export interface FitOptions {
  maxWidth?: number;
  tooWide?: 'auto' | 'continue' | 'hide' | 'squeeze';
  keyColumns?: number;
  maxRows?: number;
  vertical?: boolean;
}
export declare const fitOptionValidators: now.Validators<now.FitOptions>;
export type Border = Parts<now.BorderRule, now.BorderBars>;
export interface BorderBars {
  readonly left: string;
  readonly divider: string;
  readonly right: string;
}
export type BorderPicture = Parts<string, string>;
export interface BorderRule {
  readonly left: string;
  readonly fill: string;
  readonly junction: string;
  readonly right: string;
  readonly unjoined?: string;
  readonly teeDown?: string;
  readonly teeUp?: string;
  readonly teeRight?: string;
  readonly teeLeft?: string;
}
export declare function defineBorder(picture: now.BorderPicture): now.Border;
export interface BorderPlace {
  readonly piece: keyof now.BorderRule | 'bar';
  readonly column: number;
  readonly above: RowPosition | undefined;
  readonly below: RowPosition | undefined;
}
export interface FrameDesign extends DeprecatedSettings {
  readonly border: now.Border;
  readonly borderStyle?: now.Style;
  readonly text?: MeasurerOptions;
  readonly indent?: string;
  readonly finalNewline?: boolean;
  readonly trim?: 'padding' | 'spaces';
  readonly titleInside?: boolean;
  readonly noteWidth?: number;
  readonly noteStyle?: now.Style;
  readonly padding?: number;
  readonly overflow?: 'word' | 'character' | 'spill';
  readonly ellipsis?: string;
  readonly decimalMark?: string;
  readonly isolate?: boolean;
  readonly subtables?: SubtableDrawer;
  rulesBetween?(
    above: now.FrameRow | undefined,
    below: now.FrameRow | undefined,
    usual: now.BorderRule | undefined,
  ): ChosenRule | readonly (ChosenRule | undefined)[] | undefined;
  dividerAt?(column: number): string | undefined;
  drawBorder?(text: string, place: now.BorderPlace): string;
  adjustWidths?(widths: readonly number[], table: now.TableModel): readonly number[];
  rowDefaults?(index: number, part: now.Part): RowDefaults | undefined;
  prepare?(text: string, column: number, part: now.Part, cell: now.PlacedCell | undefined): string;
  place?(
    line: string,
    width: number,
    room: number,
    cell: Pick<now.ResolvedCell, 'column' | 'align'>,
    part: now.Part,
  ): string;
}
export interface FrameRow extends RowPosition {
  readonly height: number;
  readonly details?: now.RowDetails;
  readonly startsSpan?: boolean;
  readonly endsSpan?: boolean;
}
export type Part = now.Section['kind'] | 'title';
export interface FrameWriter extends now.TableWriter {
  foot(footer: now.Section): string;
  note(text: string | undefined): string;
}
export declare function drawFrame(table: now.TableModel, design: now.FrameDesign): now.FrameWriter;
export declare function measureFrame(
  table: now.TableModel,
  design: now.FrameDesign,
): now.MeasuredFrame;
export declare function paintFrame(
  frame: now.MeasuredFrame,
  widths?: readonly number[],
): now.FrameWriter;
export type Layout = now.MeasuredFrame;
export interface MeasuredFrame {
  readonly table: now.TableModel;
  readonly design: now.FrameDesign;
  readonly overhead: number;
  overheadOf(columns: readonly number[]): number;
  widthOf(text: string): number;
  readonly bodyWidths: readonly number[];
  readonly natural: Measurement;
  words(): Measurement;
  wordParts(): Measurement;
  narrowest(): Measurement;
  reservedWidths(): number[];
  headroom(): number[];
  open(widths: readonly number[]): now.FrameWriter;
}
export type Align = 'left' | 'center' | 'right' | 'decimal';
export interface Appearance {
  align?: now.Align;
  valign?: now.VerticalAlign;
  padding?: now.Padding;
  vpadding?: now.Padding;
  style?: now.Style;
}
export type Cell<Value = unknown> = now.Cell<Value> & {
  readonly value: Value;
};
export interface CellAttributes extends now.Appearance {
  colSpan?: number;
  rowSpan?: number;
  text?: string;
  link?: string;
  hints?: Readonly<Record<string, unknown>>;
}
export type Color = string | number;
export type Padding = number | readonly [number, number];
export type Row<Data extends object = object> = now.Row<Data> & {
  readonly cells: Data;
};
export interface RowAttributes extends now.Appearance {
  height?: number;
  ruleAfter?: boolean;
  role?: 'heading' | 'subtotal';
}
export interface Style {
  color?: now.Color;
  background?: now.Color;
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  inverse?: boolean;
}
export type Total = now.Total & {
  toString(): string;
};
export type VerticalAlign = 'top' | 'middle' | 'bottom';
export type Width = number | `${number}%`;
export declare function cell<Value>(value: Value, attributes?: now.CellAttributes): now.Cell<Value>;
export declare function row<Data extends object>(
  cells: Data,
  attributes?: now.RowAttributes,
): now.Row<Data>;
export declare function cellsOf(
  table: now.TableModel,
  section: now.Section,
  index: number,
): now.ResolvedCell[];
export interface ResolvedCell extends CellDetails {
  text: string;
  value: unknown;
  column: number;
  colSpan: number;
  rowSpan: number;
}
export type Column<Data extends object = object> =
  | (ColumnOf<unknown, Data> & {
      key?: undefined;
    } & object)
  | (HasUnknownKeys<Data> extends true
      ? ColumnOf<unknown, Data> & {
          key: string | number;
        }
      : {
          [Key in KeyOf<Data>]: ColumnOf<ValueAt<Data, Key>, Data> & {
            key: Key;
          };
        }[KeyOf<Data>]);
export declare function dateFormat(
  options?: Intl.DateTimeFormatOptions & Localised,
): (value: unknown) => unknown;
export declare function numberFormat(
  options?: Intl.NumberFormatOptions & Localised,
): (value: unknown) => unknown;
export type Collection =
  | readonly Primitive[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | (NotATable &
      (
        | {
            readonly [key: string]: unknown;
          }
        | object
      ));
export type RowSource<Data extends object = object> =
  Iterable<BodyRow<Data>> | AsyncIterable<BodyRow<Data>>;
export type StreamInput<Data extends object = object> = now.RowSource<Data> | StreamTable<Data>;
export interface Table<Data extends object = object> extends now.TableSettings<Data> {
  rows: readonly BodyRow<Data>[];
}
export type TableInput<Data extends object = object> = now.Table<Data>['rows'] | now.Table<Data>;
export interface TableSettings<Data extends object = object> extends now.Appearance {
  title?: string;
  caption?: string;
  header?: Rows | false;
  footer?: NoInfer<FooterRows<Data>>;
  columns?: NoInfer<readonly (now.Column<Data> | ColumnKey<Data>)[] | ColumnsByKey<Data>>;
  groupBy?: NoInfer<AnyKey<Data> | FromRow<Data, unknown>>;
  groupFooter?: NoInfer<FooterRows<Data>>;
  children?: NoInfer<
    AnyKey<Data> | FromRow<Data, readonly object[] | ReadonlySet<object> | null | undefined>
  >;
  width?: now.Width;
  height?: number;
  rowStyle?(row: NoInfer<Data>, index: number): now.Style | Nothing;
}
export interface ColumnModel extends now.Appearance, ColumnLayout {
  readonly key?: string | number;
}
export interface PlacedCell extends CellDetails {
  readonly row: number;
  readonly column: number;
  colSpan: number;
  rowSpan: number;
}
export interface RowDetails extends now.RowAttributes {
  readonly depth?: number;
  readonly guides?: CellDetails['guides'];
  readonly cells: readonly (now.PlacedCell | undefined)[];
}
export interface Section {
  readonly kind: 'header' | 'body' | 'footer';
  readonly offset: number;
  readonly texts: readonly (readonly string[])[];
  readonly values: readonly (readonly unknown[])[];
  readonly details: ReadonlyMap<number, now.RowDetails>;
}
export interface TableModel {
  readonly title?: string;
  readonly caption?: string;
  readonly columns: readonly now.ColumnModel[];
  readonly header: now.Section;
  readonly body: now.Section;
  readonly footer: now.Section;
  readonly style?: now.Style;
  readonly height?: number;
  readonly bodyIs: 'whole' | 'first-rows' | 'stand-ins';
}
export declare function isNumericColumn(section: now.Section, column: number): boolean;
export interface FieldReader {
  keysOf(record: object): readonly string[];
  read(record: object, key: string | number): unknown;
}
export declare function subtable<Data extends object>(
  table: now.TableInput<Data> | now.Collection | null | undefined,
): now.Cell;
export declare function toModel<Data extends object>(
  input: now.TableInput<Data> | now.Collection,
  nullText?: string,
): now.TableModel;
export declare function total(
  kind: 'sum' | 'mean' | 'min' | 'max' | 'count',
  format?: {
    call(value: unknown): unknown;
  }['call'],
): now.Total;
export declare function barFormat(options?: BarOptions): Format;
export declare function bytesFormat(options?: { binary?: boolean }): Format;
export declare function durationFormat(options?: { unit?: 'ms' | 's' }): Format;
export declare const styleValidator: now.Validator;
export declare function checkOptions(
  owner: string,
  options: unknown,
  validators: Readonly<Record<string, now.Validator>>,
): void;
export declare const is: {
  anything: now.Validator;
  boolean: now.Validator;
  flag: now.Validator;
  string: now.Validator;
  function: now.Validator;
  character: now.Validator;
  output: now.Validator;
  object: now.Validator;
  list: now.Validator;
  integer: (least: number, limit?: number) => now.Validator;
  limit: (least: number) => now.Validator;
  oneOf: (...choices: readonly unknown[]) => now.Validator;
  either: (first: now.Validator, second: now.Validator) => now.Validator;
};
export interface Validator {
  readonly expects: string;
  test(value: unknown): boolean;
  readonly limit?: number;
}
export type Validators<Options> = {
  readonly [Name in keyof Options]-?: now.Validator;
};
export declare function print(output: now.TextOutput, text: string): Promise<boolean>;
export declare function printNow(output: now.TextOutput, text: string): void;
export declare function defineRenderer<Options extends object = object>(
  definition: WriterDefinition<Options>,
): now.Renderer<Options>;
export declare function defineRenderer<Options extends object = object, Output = string>(
  definition: WholeDefinition<Options, Output>,
): now.Renderer<Options, Output>;
export interface CommonOptions {
  strict?: boolean;
  nullText?: string;
  sample?: number | readonly object[];
}
export interface Renderer<Options extends object = object, Output = string> {
  readonly name: string;
  readonly features: now.FeatureDeclaration;
  readonly extensions: readonly string[];
  readonly optionNames: readonly string[];
  render<Data extends object>(
    input: now.TableInput<Data> | NoInfer<now.Collection>,
    options?: Options & now.CommonOptions,
  ): Output;
  stream<Data extends object>(
    input: now.StreamInput<Data> | NoInfer<now.Collection>,
    options?: Options & now.CommonOptions,
  ): AsyncIterable<Output>;
}
export interface TableWriter {
  readonly head: string;
  row(section: now.Section, index: number): string;
  foot(footer: now.Section): string | Iterable<string>;
  addColumns?(columns: readonly now.ColumnModel[]): void;
}
export declare function detectTerminal(output?: now.TextOutput): Terminal;
export interface TextOutput {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}
export declare function colorToHex(color: now.Color): string | undefined;
export type ColorDepth = 4 | 8 | 24;
export declare function reduceColors(text: string, depth: now.ColorDepth): string;
export declare function fractionStart(text: string, mark?: string): number;
export declare function safeLink(url: string): string | undefined;
export interface TextOptions {
  ambiguousWidth?: 1 | 2;
  measure?: (text: string) => number;
  tabSize?: number;
  color?: boolean;
}
export declare const textOptionValidators: now.Validators<now.TextOptions>;
export declare function styleText(line: string, style: now.Style | undefined): string;
export declare function displayWidth(text: string, options?: MeasurerOptions): number;
export declare function pad(
  line: string,
  width: number,
  align?: 'left' | 'center' | 'right',
  options?: now.TextOptions,
): string;
export declare function showControls(text: string): string;
export declare function splitGraphemes(text: string): string[];
export declare function stripAnsi(text: string): string;
export declare function truncate(text: string, width: number, options?: TruncateOptions): string;
export declare function wrap(text: string, width: number, options?: WrapOptions): string[];
export declare function formatValue(value: unknown, nullText?: string): string;
export declare function readProperty(owner: object, key: PropertyKey): unknown;
interface Declared {
  readonly name: string;
  readonly features: now.FeatureDeclaration;
}
interface Parts<RulePart, BarsPart> {
  readonly top?: RulePart;
  readonly title?: BarsPart;
  readonly titleRule?: RulePart;
  readonly header?: BarsPart;
  readonly headerRule?: RulePart;
  readonly body: BarsPart;
  readonly rowRule?: RulePart;
  readonly footerRule?: RulePart;
  readonly bottom?: RulePart;
}
interface RowPosition {
  readonly part: now.Part;
  readonly index: number;
}
interface DeprecatedSettings {
  readonly headerAlign?: now.Align;
  readonly hideHeader?: boolean;
  rowStyle?(index: number, part: now.Part): now.Style | undefined;
  ruleAbove?(index: number, kind: now.Section['kind']): boolean;
  readonly ruleSpans?: boolean;
  readonly ruleLoneHeader?: boolean;
  readonly spaceTallRows?: boolean;
}
interface MeasurerOptions extends now.TextOptions {
  markup?: RegExp;
}
interface SubtableDrawer {
  draw(table: now.TableModel, maxWidth: number): string;
  readableWidth(table: now.TableModel): number;
}
interface ChosenRule extends now.BorderRule {
  drawPiece?(text: string, place: now.BorderPlace): string;
}
interface RowDefaults {
  readonly align?: now.Align;
  readonly style?: now.Style;
  readonly hidden?: boolean;
}
interface Measurement {
  readonly columns: readonly number[];
  widths(least?: readonly number[], most?: readonly number[]): number[];
}
interface CellDetails extends now.CellAttributes {
  readonly guides?: readonly [first: string, others: string];
  readonly subtable?: now.TableModel;
}
interface ColumnOf<Value, Data> extends Omit<now.Appearance, 'style'>, ColumnLayout {
  header?: unknown;
  value?: FromRow<Data, unknown>;
  format?: FromValue<Value, Data, unknown>;
  style?: now.Style | FromValue<Value, Data, now.Style | Nothing>;
  link?: FromValue<
    Value,
    Data,
    | string
    | {
        readonly href: string;
      }
    | Nothing
  >;
}
type HasUnknownKeys<Data> = [Data] extends [never] ? true : object extends Data ? true : false;
type KeyOf<Data> = FieldOf<Data> | PathOf<Data>;
type ValueAt<Data, Key> = Data extends unknown
  ? Key extends keyof Data
    ? Unwrapped<Data[Key]>
    : unknown
  : never;
interface Localised {
  locale?: string;
}
type Primitive = string | number | bigint | boolean | symbol | null | undefined;
interface NotATable {
  readonly rows?: undefined;
  readonly then?: undefined;
  readonly [Symbol.iterator]?: undefined;
  readonly [Symbol.asyncIterator]?: undefined;
}
type BodyRow<Data extends object> = Data | now.Row<Data | unknown[]>;
interface StreamTable<Data extends object = object> extends now.TableSettings<Data> {
  rows: now.RowSource<Data>;
}
type Rows = readonly unknown[] | now.Row;
type FooterRows<Data> =
  | Rows
  | {
      readonly [Key in keyof Data]?: unknown;
    };
type ColumnKey<Data> = AnyKey<Data> & {
  key?: undefined;
};
type ColumnsByKey<Data> = {
  readonly [Key in Extract<AnyKey<Data>, string>]?: ColumnOf<ValueAt<Data, Key>, Data>;
} & {
  readonly [Symbol.iterator]?: undefined;
};
type AnyKey<Data> = HasUnknownKeys<Data> extends true ? string | number : KeyOf<Data>;
type FromRow<Data, Result> = {
  call(row: Data): Result;
}['call'];
type Nothing = false | null | undefined;
interface ColumnLayout {
  width?: now.Width;
  minWidth?: now.Width;
  maxWidth?: now.Width;
  overflow?: 'wrap' | 'truncate';
  truncateAt?: 'start' | 'middle' | 'end';
  noWrap?: boolean;
  priority?: number;
  raw?: boolean;
}
interface BarOptions {
  max?: number;
  width?: number;
  filled?: string;
  empty?: string;
  percent?: boolean;
}
type Format = (value: unknown) => unknown;
interface WriterDefinition<Options> extends Described<Options> {
  open(table: now.TableModel, options: Options): now.TableWriter;
}
interface WholeDefinition<Options, Output> extends Described<Options> {
  render(table: now.TableModel, options: Options): Output;
}
interface Terminal {
  readonly output: now.TextOutput;
  readonly width: number | undefined;
  readonly color: boolean;
  readonly colorDepth: now.ColorDepth;
  readonly env: Readonly<Record<string, string | undefined>>;
}
interface TruncateOptions extends now.TextOptions {
  ellipsis?: string;
  at?: CutAt;
}
interface WrapOptions extends MeasurerOptions {
  at?: BreakAt;
}
type FromValue<Value, Data, Result> = {
  call(value: Value, row: Data): Result;
}['call'];
type FieldOf<Data> = Data extends readonly unknown[] ? number : keyof Data & (string | number);
type PathOf<Data> = Data extends readonly unknown[]
  ? never
  : {
      [Key in keyof Data & string]: `${Key}.${StepOf<NonNullable<Data[Key]>>}`;
    }[keyof Data & string];
type Unwrapped<Value> = Value extends now.Cell<infer Inner> ? Inner : Value;
interface Described<Options> {
  readonly name: string;
  readonly features?: now.FeatureClaims;
  readonly extensions?: readonly string[];
  readonly options?: now.Validators<Options>;
  readonly nullText?: string;
  readonly fields?: now.FieldReader;
  readonly toHeader?: (key: string) => string;
}
type CutAt = 'start' | 'middle' | 'end';
type BreakAt = 'word' | 'character';
type StepOf<Inner> = Inner extends readonly unknown[]
  ? string
  : Inner extends Leaf
    ? never
    : Inner extends object
      ? {
          [Key in keyof Inner & string]:
            | Key
            | (NonNullable<Inner[Key]> extends object ? `${Key}.${string}` : never);
        }[keyof Inner & string]
      : never;
type Leaf = Date | now.Cell | ((...values: never) => unknown);
