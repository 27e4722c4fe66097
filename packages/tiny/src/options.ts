import {
  is,
  type TextOptions,
  textOptionValidators,
  type Validator,
  type Validators,
} from '@tablewright/core';
import { lineWidth } from '@tablewright/core/internal';
import type { BorderOptions, Characters } from './styles.js';

export interface TinyOptions extends BorderOptions, TextOptions {
  /** Put before every line: so many spaces, or a text. A text of digits counts as a number. */
  indent?: number | string;
  /** Leaves out the space on each side of a cell. */
  compact?: boolean;
}

const narrow: Validator = {
  expects: 'one character, one column wide',
  test: (value) => is.character.test(value) && lineWidth(value as string) === 1,
};

export const characterValidators: Validators<Characters> = {
  bar: narrow,
  fill: narrow,
  corner: narrow,
  heavyFill: narrow,
  heavyCorner: narrow,
};

export const indentValidator = is.either(is.integer(0, 1_000), is.string);

export const optionValidators: Validators<TinyOptions> = {
  style: is.oneOf('classic', 'boxrule', 'norule'),
  characters: is.object,
  separateRows: is.flag,
  topAndTail: is.flag,
  indent: indentValidator,
  compact: is.flag,
  ...textOptionValidators,
};
