import { defineRenderer } from '@tablewright/core';
import { openPlainModel } from '@tablewright/core/internal';
import { description } from './description.js';
import { design } from './look.js';

export { cell, dateFormat, numberFormat, row, total } from '@tablewright/core';

export const createEngine = () =>
  defineRenderer({
    ...description,
    open: (table, options) => openPlainModel(table, design, options),
  });
