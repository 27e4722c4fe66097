import type { Described } from '@tablewright/core/internal';
import { features } from './features.js';
import { type GridOptions, optionValidators } from './options.js';

export const description: Described<GridOptions> = {
  name: 'grid',
  features,
  options: optionValidators,
};
