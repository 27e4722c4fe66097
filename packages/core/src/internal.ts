// What our own packages need beyond core's public API. It may change in any release.
// It has the public API too, so that in Node they load one file of core.

export { accumulators } from './builders/accumulators.js';
export { SOURCE } from './builders/of-rows.js';
export { runCallback } from './callback.js';
export { checkLimit, checkSize } from './check-limit.js';
export { sum } from './fit/arithmetic.js';
export { fitTable } from './fit/fit-frame.js';
export { isNumberFormat } from './formats/intl.js';
export type { ChosenRule } from './frame/design.js';
export * from './index.js';
export { accessorValidator, groupByValidator } from './input/validators.js';
export * as limits from './limits.js';
export { CELL_BYTES, type MemoryGuard, memoryGuard, memoryReserver } from './memory.js';
export { bodyModel } from './model/body-model.js';
export { headersOf } from './model/headers.js';
export { isRawCell } from './model/raw.js';
export { toBorder } from './plain/border.js';
export { readerIn } from './plain/brands.js';
export {
  joinTable,
  type PlainWriter,
  withinLimitsOrSay,
} from './plain/chunks.js';
export type { PlainDesign } from './plain/design.js';
export { drawPlain, openPlain } from './plain/frame.js';
export { measurePlain } from './plain/measure.js';
export { holdsNumbers } from './plain/numeric.js';
export { notARow, readRows } from './plain/read-rows.js';
export { ownFields, readPath } from './plain/records.js';
export { rowDrawer } from './plain/row.js';
export { joinRows, measureSingleLines } from './plain/single-lines.js';
export { spacingOf } from './plain/spacing.js';
export type { PlainTable } from './plain/table.js';
export { plainTexts } from './plain/texts.js';
export { ruledWriter } from './plain/writer.js';
export { withColumns } from './reading/shapes.js';
export { defineFileRenderer } from './renderer/data-only.js';
export { createRenderer } from './renderer/define.js';
export { withPlainFiles } from './renderer/plain-file.js';
export { openPlainModel } from './renderer/plain-model.js';
export { withPlainPath } from './renderer/plain-path.js';
export type { Described } from './renderer/renderer.js';
export { joinChunks, writeTable } from './renderer/writer.js';
export { fittingEnd } from './text/breaks.js';
export { isDarkHex } from './text/color.js';
export { cutMarkingNumbers } from './text/cut-numbers.js';
export { followStyles, LINK_END, PASSED_PATTERN, RESET } from './text/escapes.js';
export { graphemeEnd } from './text/graphemes.js';
export { safeLines } from './text/lines.js';
export { terminalLink } from './text/link.js';
export { TextMeasurer } from './text/measurer.js';
export { inStyle, openStyle } from './text/style.js';
export { lineWidth } from './text/width.js';
export { uniqueNames } from './unique-names.js';
export { describeValue, isInstance, isTypedArray } from './value.js';
