export { cell, row } from './builders/cell-and-row.js';
export { subtable } from './builders/subtable.js';
export { type TotalOfRows, total } from './builders/total.js';
export {
  compareRenderers,
  type FeatureComparison,
  requiredFeatures,
  selectRenderers,
} from './compare/compare.js';
export {
  type OptionRule,
  type OptionRules,
  rule,
  styleRule,
  textOptionRules,
} from './deprecated.js';
export { TableError, type TableErrorCode } from './error.js';
export {
  type Claim,
  type Feature,
  type FeatureClaims,
  type FeatureDeclaration,
  featureSummaries,
  type Speed,
} from './features/catalogue.js';
export { fitFrame } from './fit/fit-frame.js';
export { type FitOptions, fitOptionValidators } from './fit/options.js';
export { dateFormat, numberFormat } from './formats/intl.js';
export { barFormat, bytesFormat, durationFormat } from './formats/units.js';
export type { BorderPlace, FrameDesign, FrameRow, Part } from './frame/design.js';
export type { FrameWriter } from './frame/draw/writer.js';
export { drawFrame, measureFrame, paintFrame } from './frame/frame.js';
export type { Layout, MeasuredFrame } from './frame/measured-frame.js';
export type {
  Align,
  Appearance,
  Cell,
  CellAttributes,
  Padding,
  Row,
  RowAttributes,
  Style,
  Total,
  VerticalAlign,
  Width,
} from './input/attributes.js';
export type { Column } from './input/column.js';
export type {
  Collection,
  RowSource,
  StreamInput,
  Table,
  TableInput,
  TableSettings,
} from './input/table.js';
export { styleValidator } from './input/validators.js';
export { cellsOf, type ResolvedCell } from './model/cells.js';
export type { ColumnModel, PlacedCell, RowDetails, Section, TableModel } from './model/model.js';
export { isNumericColumn } from './model/numeric.js';
export { checkOptions, is, type Validator, type Validators } from './options.js';
export { print, printNow } from './output/print.js';
export { detectTerminal, type TextOutput } from './output/terminal.js';
export type {
  Border,
  BorderBars,
  BorderPicture,
  BorderRule,
} from './plain/border.js';
export { defineBorder } from './plain/define-border.js';
export type { FieldReader } from './plain/records.js';
export { toModel } from './reading/table.js';
export { defineRenderer } from './renderer/define.js';
export type { CommonOptions, Renderer } from './renderer/renderer.js';
export type { TableWriter } from './renderer/writer.js';
export { type Color, colorToHex } from './text/color.js';
export { type ColorDepth, reduceColors } from './text/color-depth.js';
export { fractionStart } from './text/fraction.js';
export { safeLink } from './text/link.js';
export { type TextOptions, textOptionValidators } from './text/measurer.js';
export { styleText } from './text/style.js';
export {
  displayWidth,
  pad,
  showControls,
  splitGraphemes,
  stripAnsi,
  truncate,
  wrap,
} from './text/text.js';
export { formatValue, readProperty } from './value.js';
