import { checkOptions, styleText, styleValidator, type Validators } from '@tablewright/core';
import type { Theme } from './themes.js';

const themeValidators: Validators<Theme> = {
  title: styleValidator,
  header: styleValidator,
  footer: styleValidator,
  heading: styleValidator,
  subtotal: styleValidator,
  border: styleValidator,
  note: styleValidator,
  stripe: styleValidator,
};

/** Checks a theme, so that a misspelt part or colour is found at once. */
export function defineTheme(theme: Theme): Theme {
  checkOptions('defineTheme', theme, themeValidators);
  for (const style of Object.values(theme)) styleText('', style);
  return theme;
}
