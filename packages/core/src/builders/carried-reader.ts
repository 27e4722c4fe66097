import { READER } from '../plain/brands.js';
import { buildModel } from '../reading/table.js';

/** @internal What `cell()`, `row()` and `total()` carry, for the functions that otherwise do without the model. */
export const carriedReader = {
  [READER]: (input: object, nullText?: string, isOneLine?: boolean) =>
    buildModel(input, {
      supports: (feature) => !isOneLine && feature === 'canAlignCellContainingNewline',
      nullText,
    }),
};
