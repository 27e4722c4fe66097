import {
  type Border,
  type OptionRules,
  rule,
  type TextOptions,
  textOptionRules,
} from '@tablewright/core';
import { type BorderName, borderNames } from './borders.js';
import { type Theme, type ThemeName, themeNames } from './themes.js';

export interface GridOptions extends TextOptions {
  /** The widest that a line may be. Left out, the table is as wide as its content. */
  maxWidth?: number;
  /**
   * What happens when the columns' words cannot fit side by side: the columns `continue` in further
   * blocks (the default), those of lowest priority `hide`, or all `squeeze` in by splitting words.
   */
  tooWide?: 'continue' | 'hide' | 'squeeze';
  /** How many columns on the left name a row, and so are repeated and never hidden. The default is 1. */
  keyColumns?: number;
  /** The default is `rounded`. */
  border?: BorderName | Border;
  /** The default is `plain`, and `default` for `printTable`. */
  theme?: ThemeName | Theme;
  /** Sets every second row in the theme's stripe style. */
  stripes?: boolean;
  /**
   * The body rows to draw a rule under: all, none, or those whose index is listed or passes a test.
   * Left out, rules stand only where a spanning cell begins or ends.
   */
  rowRules?: boolean | readonly number[] | ((index: number) => boolean);
  /** Shows at most so many body rows, and says how many more there are. */
  maxRows?: number;
  /** Shows each row as a record, one field a line. */
  vertical?: boolean;
  /** What `decimal` alignment lines up on. The default is a point. */
  decimalMark?: string;
  /** Wraps each cell in U+2068 and U+2069, so that right-to-left text cannot reorder its neighbours. */
  isolate?: boolean;
}

export const optionRules: OptionRules<GridOptions> = {
  maxWidth: rule.limit(1),
  tooWide: rule.oneOf('continue', 'hide', 'squeeze'),
  keyColumns: rule.integer(0),
  border: rule.either(rule.oneOf(...borderNames), {
    expects: 'the result of defineBorder()',
    test: (value) => typeof (value as Border | null)?.body?.divider === 'string',
  }),
  theme: rule.either(rule.oneOf(...themeNames), {
    ...rule.object,
    expects: 'the result of defineTheme()',
  }),
  stripes: rule.boolean,
  rowRules: rule.either(rule.either(rule.boolean, rule.function), {
    expects: 'a list of row indexes',
    test: (value) => Array.isArray(value) && value.every(rule.integer(0).test),
  }),
  maxRows: rule.limit(0),
  vertical: rule.boolean,
  decimalMark: rule.oneOf('.', ',', '٫'),
  isolate: rule.boolean,
  ...textOptionRules,
};
