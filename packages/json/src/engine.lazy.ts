export {
  barFormat,
  bytesFormat,
  cell,
  dateFormat,
  durationFormat,
  numberFormat,
  row,
  subtable,
  total,
} from '@tablewright/core';
/** @internal */
export { defineFileRenderer } from '@tablewright/core/internal';
