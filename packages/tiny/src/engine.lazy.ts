import { createRenderer, openPlainModel } from '@tablewright/core/internal';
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
  createRenderer({
    ...description,
    open: (table, options) => openPlainModel(table, designFor(options), options),
  });
