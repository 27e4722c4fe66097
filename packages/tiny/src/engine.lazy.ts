import { defineRenderer } from '@tablewright/core';
import { openPlainModel } from '@tablewright/core/internal';
import { description } from './description.js';
import { designFor } from './design.js';

export { cell, dateFormat, numberFormat, row, total } from '@tablewright/core';

export const createEngine = () =>
  defineRenderer({
    ...description,
    open: (table, options) => openPlainModel(table, designFor(options), options),
  });
