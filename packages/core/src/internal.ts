// What our own packages need beyond core's public API. It may change in any release.

export {
  previewTable,
  shortFeatureName,
  type TablePreview,
  tryRenderer,
} from './compare/try-renderer.js';
export { sum } from './fit/arithmetic.js';
export type { ChosenRule } from './frame/design.js';
export { accessorValidator } from './input/validators.js';
export { checkLimit, limits } from './limits.js';
export { CELL_BYTES, type MemoryGuard, memoryGuard } from './memory.js';
export { bodyModel } from './model/body-model.js';
export { isRawCell } from './model/raw.js';
export { joinChunks, withinStringLimit, writeTable } from './renderer/writer.js';
export { fittingEnd } from './text/breaks.js';
export { isDarkHex } from './text/color.js';
export { cutMarkingNumbers } from './text/cut-numbers.js';
export { followStyles, LINK_END, PASSED_PATTERN, RESET } from './text/escapes.js';
export { graphemeEnd } from './text/graphemes.js';
export { safeLines } from './text/lines.js';
export { terminalLink } from './text/link.js';
export { TextMeasurer } from './text/measurer.js';
export { lineWidth } from './text/width.js';
export { uniqueNames } from './unique-names.js';
export { describeValue, isTypedArray } from './value.js';
