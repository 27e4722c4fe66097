import { type TextOptions, textOptionValidators } from '@tablewright/core';
import type { Described } from '@tablewright/core/internal';
import { NONE, toHeader } from './look.js';

export type YetiOptions = TextOptions;

/** @internal */
export const description: Described<YetiOptions> = {
  name: 'yeti-docker-style',
  features: {
    canAlignCellContainingColorCode: true,
    canAlignCellContainingNewline: true,
    canAlignCellContainingWideCharacter: true,
    canEscape: true,
    canHalign: true,
    canHalignIndividualColumn: true,
    canStream: true,
    speed: 'fast',
  },
  options: textOptionValidators,
  nullText: NONE,
  toHeader,
};
