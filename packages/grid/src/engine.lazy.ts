import { defineRenderer } from '@tablewright/core';
import { fitTable } from '@tablewright/core/internal';
import { description } from './description.js';
import { designFor } from './design.js';

export {
  barFormat,
  bytesFormat,
  cell,
  dateFormat,
  defineBorder,
  durationFormat,
  numberFormat,
  row,
  subtable,
  total,
} from '@tablewright/core';
/** @internal */
export { withColumns } from '@tablewright/core/internal';
export { defineTheme } from './define-theme.js';

export const createEngine = () =>
  defineRenderer({
    ...description,
    open: (table, options) => fitTable(table, designFor(options), options),
  });
