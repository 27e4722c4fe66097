// Earlier names. "Rule" now means only a horizontal line.
import { styleValidator } from './input/validators.js';
import { is, type Validator, type Validators } from './options.js';
import { textOptionValidators } from './text/measurer.js';

/** @deprecated Use `is`. */
export const rule = is;
/** @deprecated Use `styleValidator`. */
export const styleRule = styleValidator;
/** @deprecated Use `textOptionValidators`. */
export const textOptionRules = textOptionValidators;
/** @deprecated Use `Validator`. */
export type OptionRule = Validator;
/** @deprecated Use `Validators`. */
export type OptionRules<Options> = Validators<Options>;
