import type { Described } from '@tablewright/core/internal';
import { optionValidators, type TinyOptions } from './options.js';

export const description: Described<TinyOptions> = {
  name: 'tiny',
  features: {
    canAlignCellContainingColorCode: true,
    canAlignCellContainingNewline: true,
    canAlignCellContainingWideCharacter: true,
    canCustomizeBorder: { value: true, options: { style: 'norule' } },
    canEscape: true,
    canFooter: true,
    canHalign: true,
    canHalignIndividualColumn: true,
    canStream: true,
    canUseBoxCharacter: { value: true, options: { style: 'boxrule' } },
    speed: 'fast',
  },
  options: optionValidators,
};
