import type * as core from '@tablewright/core';

export declare class TableError extends Error {
  readonly name = 'TableError';
  readonly code: core.TableErrorCode;
  constructor(code: core.TableErrorCode, message: string, options?: { cause?: unknown });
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
export type Feature =
  | 'canAlignCellContainingColorCode'
  | 'canAlignCellContainingNewline'
  | 'canAlignCellContainingWideCharacter'
  | 'canAlignDecimal'
  | 'canColor'
  | 'canColorTheme'
  | 'canColspan'
  | 'canCustomizeBorder'
  | 'canEscape'
  | 'canFit'
  | 'canFooter'
  | 'canHalign'
  | 'canHalignIndividualCell'
  | 'canHalignIndividualColumn'
  | 'canHalignIndividualRow'
  | 'canHpad'
  | 'canHpadIndividualCell'
  | 'canHpadIndividualColumn'
  | 'canHpadIndividualRow'
  | 'canLink'
  | 'canRowspan'
  | 'canSetCellHeight'
  | 'canSetCellHeightOfIndividualRow'
  | 'canSetCellWidth'
  | 'canSetCellWidthOfIndividualColumn'
  | 'canStream'
  | 'canTitle'
  | 'canTruncate'
  | 'canUseBoxCharacter'
  | 'canValign'
  | 'canValignIndividualCell'
  | 'canValignIndividualColumn'
  | 'canValignIndividualRow'
  | 'canVpad'
  | 'canVpadIndividualCell'
  | 'canVpadIndividualColumn'
  | 'canVpadIndividualRow'
  | 'canWrap';
export type FeatureClaims = { readonly [Name in core.Feature]?: boolean | core.Claim } & {
  readonly speed?: core.Speed | core.Claim<core.Speed>;
};
export type FeatureDeclaration = { readonly [Name in core.Feature]?: core.Claim } & {
  readonly speed?: core.Claim<core.Speed>;
};
export declare const featureSummaries: Readonly<Record<Feature | 'speed', string>>;
export type Speed = 'slow' | 'medium' | 'fast';
export declare function compareRenderers(renderers: readonly Declared[]): core.FeatureComparison[];
export interface FeatureComparison {
  readonly feature: core.Feature | 'speed';
  readonly summary: string;
  readonly claims: Readonly<Record<string, core.Claim<boolean | core.Speed>>>;
}
export declare function requiredFeatures<Data extends object>(
  input: core.TableInput<Data>,
): core.Feature[];
export declare function selectRenderers<Candidate extends Declared>(
  renderers: readonly Candidate[],
  needs: readonly core.Feature[],
): Candidate[];
export type Border = Parts<core.BorderRule, core.BorderBars>;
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
}
export declare function defineBorder(picture: core.BorderPicture): core.Border;
export interface FrameDesign {
  readonly border: core.Border;
  readonly text?: RulerOptions;
  readonly padding?: number;
  readonly indent?: string;
  readonly finalNewline?: boolean;
  readonly trim?: 'padding' | 'spaces';
  readonly titleInside?: boolean;
  readonly noteWidth?: number;
  readonly headerAlign?: core.Align;
  readonly hideHeader?: boolean;
  readonly ruleLoneHeader?: boolean;
  ruleAbove?(index: number, kind: core.Section['kind']): boolean;
  readonly ruleSpans?: boolean;
  readonly spaceTallRows?: boolean;
  readonly overflow?: 'word' | 'character' | 'spill';
  readonly ellipsis?: string;
  readonly decimalMark?: string;
  readonly isolate?: boolean;
  rowStyle?(index: number, part: core.Part): core.Style | undefined;
  readonly borderStyle?: core.Style;
  readonly noteStyle?: core.Style;
  prepare?(
    text: string,
    column: number,
    part: core.Part,
    cell: core.PlacedCell | undefined,
  ): string;
  place?(
    line: string,
    width: number,
    room: number,
    cell: Pick<core.ResolvedCell, 'column' | 'align'>,
    part: core.Part,
  ): string;
}
export type Part = core.Section['kind'] | 'title';
export interface Layout {
  readonly table: core.TableModel;
  readonly design: core.FrameDesign;
  readonly overhead: number;
  overheadOf(columns: readonly number[]): number;
  widthOf(text: string): number;
  readonly bodyWidths: readonly number[];
  readonly natural: Demand;
  words(): Demand;
  wordParts(): Demand;
  narrowest(): Demand;
  headroom(): number[];
}
export declare function drawFrame(
  table: core.TableModel,
  design: core.FrameDesign,
): core.FrameWriter;
export interface FrameWriter extends core.TableWriter {
  foot(footer: core.Section): string;
  note(text: string | undefined): string;
}
export declare function measureFrame(table: core.TableModel, design: core.FrameDesign): core.Layout;
export declare function paintFrame(
  layout: core.Layout,
  widths?: readonly number[],
): core.FrameWriter;
export declare function cell<Value>(
  value: Value,
  attributes?: core.CellAttributes,
): core.Cell<Value>;
export declare function row<Data extends object>(
  cells: Data,
  attributes?: core.RowAttributes,
): core.Row<Data>;
export declare function cellsOf(
  table: core.TableModel,
  section: core.Section,
  index: number,
): core.ResolvedCell[];
export interface ResolvedCell extends core.CellAttributes {
  text: string;
  value: unknown;
  column: number;
  colSpan: number;
  rowSpan: number;
}
export type Total = core.Total & { toString(): string };
export declare function dateFormat(
  options?: Intl.DateTimeFormatOptions & Localised,
): (value: unknown) => unknown;
export declare function numberFormat(
  options?: Intl.NumberFormatOptions & Localised,
): (value: unknown) => unknown;
export type Align = 'left' | 'center' | 'right' | 'decimal';
export interface Appearance {
  align?: core.Align;
  valign?: core.VerticalAlign;
  padding?: core.Padding;
  vpadding?: core.Padding;
  style?: core.Style;
}
export type Cell<Value = unknown> = core.Cell<Value> & { readonly value: Value };
export interface CellAttributes extends core.Appearance {
  colSpan?: number;
  rowSpan?: number;
  text?: string;
  link?: string;
  hints?: Readonly<Record<string, unknown>>;
}
export type Color = string | number;
export type Column<Data extends object = object> =
  | (ColumnOf<unknown, Data> & { key?: undefined })
  | (HasUnknownKeys<Data> extends true
      ? ColumnOf<unknown, Data> & { key: string | number }
      : { [Key in KeyOf<Data>]: ColumnOf<ValueAt<Data, Key>, Data> & { key: Key } }[KeyOf<Data>]);
export type Padding = number | readonly [number, number];
export type Row<Data extends object = object> = core.Row<Data> & { readonly cells: Data };
export interface RowAttributes extends core.Appearance {
  height?: number;
  ruleAfter?: boolean;
}
export type RowSource<Data extends object = object> =
  Iterable<Data | core.Row<Data>> | AsyncIterable<Data | core.Row<Data>>;
export type StreamInput<Data extends object = object> =
  core.RowSource<Data> | (core.TableSettings<NoInfer<Data>> & { rows: core.RowSource<Data> });
export interface Style {
  color?: core.Color;
  background?: core.Color;
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  inverse?: boolean;
}
export interface Table<Data extends object = object> extends core.TableSettings<NoInfer<Data>> {
  rows: readonly (Data | core.Row<Data>)[];
}
export type TableInput<Data extends object = object> = core.Table<Data>['rows'] | core.Table<Data>;
export interface TableSettings<Data extends object = object> extends core.Appearance {
  title?: string;
  caption?: string;
  header?: Rows | false;
  footer?: Rows | { readonly [Key in keyof Data]?: unknown };
  columns?: readonly core.Column<Data>[];
  width?: core.Width;
  height?: number;
  rowStyle?(row: Data, index: number): core.Style | Nothing;
}
export type VerticalAlign = 'top' | 'middle' | 'bottom';
export type Width = number | `${number}%`;
export interface ColumnModel extends core.Appearance, ColumnLayout {
  readonly key?: string | number;
}
export interface PlacedCell extends core.CellAttributes {
  readonly row: number;
  readonly column: number;
  colSpan: number;
  rowSpan: number;
}
export interface RowDetails extends core.RowAttributes {
  readonly cells: readonly (core.PlacedCell | undefined)[];
}
export interface Section {
  readonly kind: 'header' | 'body' | 'footer';
  readonly offset: number;
  readonly texts: readonly (readonly string[])[];
  readonly values: readonly (readonly unknown[])[];
  readonly details: ReadonlyMap<number, core.RowDetails>;
}
export interface TableModel {
  readonly title?: string;
  readonly caption?: string;
  readonly columns: readonly core.ColumnModel[];
  readonly header: core.Section;
  readonly body: core.Section;
  readonly footer: core.Section;
  readonly style?: core.Style;
  readonly height?: number;
  readonly bodyIs: 'whole' | 'first-rows' | 'stand-ins';
}
export declare function isNumericColumn(section: core.Section, column: number): boolean;
export interface FieldReader {
  keysOf(record: object): readonly string[];
  read(record: object, key: string | number): unknown;
}
export declare const styleRule: core.OptionRule;
export declare function toModel<Data extends object>(
  input: core.TableInput<Data>,
  nullText?: string,
): core.TableModel;
export declare function total(
  kind: 'sum' | 'mean' | 'min' | 'max' | 'count',
  format?: { call(value: unknown): unknown }['call'],
): core.Total;
export declare function formatValue(value: unknown, nullText?: string): string;
export declare function readProperty(owner: object, key: PropertyKey): unknown;
export declare function checkOptions(
  owner: string,
  options: unknown,
  rules: Readonly<Record<string, core.OptionRule>>,
): void;
export interface OptionRule {
  readonly expects: string;
  test(value: unknown): boolean;
  readonly limit?: number;
}
export type OptionRules<Options> = { readonly [Name in keyof Options]-?: core.OptionRule };
export declare const rule: {
  anything: core.OptionRule;
  boolean: core.OptionRule;
  flag: core.OptionRule;
  string: core.OptionRule;
  function: core.OptionRule;
  character: core.OptionRule;
  output: core.OptionRule;
  object: core.OptionRule;
  list: core.OptionRule;
  integer: (least: number, limit?: number) => core.OptionRule;
  limit: (least: number) => core.OptionRule;
  oneOf: (...choices: readonly unknown[]) => core.OptionRule;
  either: (first: core.OptionRule, second: core.OptionRule) => core.OptionRule;
};
export declare function print(output: core.TextOutput, text: string): Promise<boolean>;
export declare function defineRenderer<Options extends object = object>(
  definition: WriterDefinition<Options>,
): core.Renderer<Options>;
export declare function defineRenderer<Options extends object = object, Output = string>(
  definition: WholeDefinition<Options, Output>,
): core.Renderer<Options, Output>;
export interface CommonOptions {
  strict?: boolean;
  nullText?: string;
  sample?: number | readonly object[];
}
export interface Renderer<Options extends object = object, Output = string> {
  readonly name: string;
  readonly features: core.FeatureDeclaration;
  readonly extensions: readonly string[];
  readonly optionNames: readonly string[];
  render<Data extends object>(
    input: core.TableInput<Data>,
    options?: Options & core.CommonOptions,
  ): Output;
  stream<Data extends object>(
    input: core.StreamInput<Data>,
    options?: Options & core.CommonOptions,
  ): AsyncIterable<Output>;
}
export interface TableWriter {
  readonly head: string;
  row(section: core.Section, index: number): string;
  foot(footer: core.Section): string | Iterable<string>;
  addColumns?(columns: readonly core.ColumnModel[]): void;
}
export declare function detectTerminal(output?: core.TextOutput): Terminal;
export interface TextOutput {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}
export declare function colorToHex(color: core.Color): string | undefined;
export declare function safeLink(url: string): string | undefined;
export interface TextOptions {
  ambiguousWidth?: 1 | 2;
  measure?: (text: string) => number;
  tabSize?: number;
  color?: boolean;
}
export declare const textOptionRules: core.OptionRules<core.TextOptions>;
export declare function styleText(line: string, style: core.Style | undefined): string;
export declare function displayWidth(text: string, options?: RulerOptions): number;
export declare function pad(
  line: string,
  width: number,
  align?: 'left' | 'center' | 'right',
  options?: core.TextOptions,
): string;
export declare function showControls(text: string): string;
export declare function stripAnsi(text: string): string;
export declare function truncate(text: string, width: number, options?: TruncateOptions): string;
export declare function wrap(text: string, width: number, options?: WrapOptions): string[];

interface Declared {
  readonly name: string;
  readonly features: core.FeatureDeclaration;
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
interface RulerOptions extends core.TextOptions {
  markup?: RegExp;
}
interface Demand {
  readonly columns: readonly number[];
  widths(least?: readonly number[], most?: readonly number[]): number[];
}
interface Localised {
  locale?: string;
}
interface ColumnLayout {
  width?: core.Width;
  minWidth?: core.Width;
  maxWidth?: core.Width;
  overflow?: 'wrap' | 'truncate';
  priority?: number;
  raw?: boolean;
}
type FromValue<Value, Data, Result> = { call(value: Value, row: Data): Result }['call'];
type Nothing = false | null | undefined;
interface ColumnOf<Value, Data> extends Omit<core.Appearance, 'style'>, ColumnLayout {
  header?: unknown;
  format?: FromValue<Value, Data, unknown>;
  style?: core.Style | FromValue<Value, Data, core.Style | Nothing>;
  link?: FromValue<Value, Data, string | { readonly href: string } | Nothing>;
}
type HasUnknownKeys<Data> = [Data] extends [never] ? true : object extends Data ? true : false;
type KeyOf<Data> = Data extends readonly unknown[] ? number : keyof Data & (string | number);
type Unwrapped<Value> = Value extends core.Cell<infer Inner> ? Inner : Value;
type ValueAt<Data, Key> = Data extends unknown
  ? Key extends keyof Data
    ? Unwrapped<Data[Key]>
    : unknown
  : never;
type Rows = readonly unknown[] | core.Row;
interface Described<Options> {
  readonly name: string;
  readonly features?: core.FeatureClaims;
  readonly extensions?: readonly string[];
  readonly options?: core.OptionRules<Options>;
  readonly nullText?: string;
  readonly fields?: core.FieldReader;
  readonly toHeader?: (key: string) => string;
}
interface WriterDefinition<Options> extends Described<Options> {
  open(table: core.TableModel, options: Options): core.TableWriter;
}
interface WholeDefinition<Options, Output> extends Described<Options> {
  render(table: core.TableModel, options: Options): Output;
}
interface Terminal {
  readonly output: core.TextOutput;
  readonly width: number | undefined;
  readonly color: boolean;
  readonly env: Readonly<Record<string, string | undefined>>;
}
interface TruncateOptions extends core.TextOptions {
  ellipsis?: string;
}
type BreakAt = 'word' | 'character';
interface WrapOptions extends RulerOptions {
  at?: BreakAt;
}
