import { is } from '@tablewright/core';
import type { Described } from '@tablewright/core/internal';

export interface SprintfFastOptions {
  /** Draws a rule between all rows. */
  separateRows?: boolean;
}

const leftOrRight = { value: true, note: 'Left or right; centred text goes left' };

/** @internal */
export const description: Described<SprintfFastOptions> = {
  name: 'sprintf-fast',
  features: {
    canEscape: { value: false, note: 'Tabs, controls and escape sequences pass unchanged' },
    canFooter: true,
    canHalign: leftOrRight,
    canHalignIndividualColumn: leftOrRight,
    canStream: true,
    speed: 'fast',
  },
  options: { separateRows: is.flag },
};
