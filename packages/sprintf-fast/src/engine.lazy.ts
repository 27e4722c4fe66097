import { createRenderer } from '@tablewright/core/internal';
import { description } from './description.js';
import { openWriter } from './writer.js';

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
    open: (table, { separateRows }) => openWriter(table, separateRows),
  });
