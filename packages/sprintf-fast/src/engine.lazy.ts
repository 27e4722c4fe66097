import { defineRenderer } from '@tablewright/core';
import { description } from './description.js';
import { openWriter } from './writer.js';

export { cell, dateFormat, numberFormat, row, total } from '@tablewright/core';

export const createEngine = () =>
  defineRenderer({
    ...description,
    open: (table, { separateRows }) => openWriter(table, separateRows),
  });
