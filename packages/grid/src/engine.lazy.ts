import { defineRenderer, fitFrame } from '@tablewright/core';
import { description } from './description.js';
import { designFor } from './design.js';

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

export const createEngine = () =>
  defineRenderer({
    ...description,
    open: (table, options) => fitFrame(table, designFor(options), options),
  });
