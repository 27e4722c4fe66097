export {
  barFormat,
  bytesFormat,
  cell,
  dateFormat,
  defineRenderer,
  durationFormat,
  numberFormat,
  row,
  subtable,
  total,
} from '@tablewright/core';
