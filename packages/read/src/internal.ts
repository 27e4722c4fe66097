// What the command builds on. It is not public, and may change in any release.
export type { Batch, Dataset, TextRow } from './dataset.js';
export { guardMemory } from './limits.js';
export { counted, labelOf, listed, type Notify, quoted, type Reporter } from './messages.js';
export { conventionsFor, openDataset } from './open.js';
export { areColumnStarts, type ReadOptions } from './options.js';
export { ALIGNMENT_VALUES } from './records.js';
export { openFile } from './source/file.js';
export { Pipe } from './source/pipe.js';
export type { Source } from './source/source.js';
export { ioFailure, statusOf } from './source/system.js';
export { firstChunk, unpacked } from './source/unpack.js';
export {
  type ColumnType,
  type Conventions,
  compareRanks,
  type Rank,
  type Ranker,
  rankerFor,
  typeOf,
  unitChecker,
} from './values/column-type.js';
export { Evidence } from './values/evidence.js';
export {
  type DecimalMark,
  isCode,
  looksLikeNumber,
  type Quantity,
  readAmount,
  readInfinity,
  readNumber,
} from './values/number.js';
export { significantDigits, TypedValues, type ValueMakers } from './values/typed.js';
