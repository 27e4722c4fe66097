import type { Border, FrameDesign } from '@tablewright/core';
import { resolveBorder, trimFor } from './borders.js';
import { defineTheme } from './define-theme.js';
import type { GridOptions } from './options.js';
import { type Theme, themes } from './themes.js';

const resolveTheme = ({ theme = 'plain' }: GridOptions): Theme =>
  typeof theme === 'string' ? themes[theme] : defineTheme(theme);

/** What the options mean to the painter. */
export function designFor(options: GridOptions): FrameDesign {
  const { rowRules, stripes, decimalMark, isolate } = options;
  const border = resolveBorder(options.border);
  const theme = resolveTheme(options);
  const stripe = stripes ? { style: theme.stripe ?? { dim: true } } : undefined;
  return {
    border,
    text: options,
    trim: trimFor(border),
    titleInside: true,
    rulesBetween: ruleChooser(border, rowRules),
    skipsPlainRows: !rowRules,
    decimalMark,
    isolate,
    rowDefaults(index, part, details) {
      if (part !== 'body') return { style: theme[part] };
      const style = details?.role && theme[details.role];
      return style ? { style } : index % 2 === 1 ? stripe : undefined;
    },
    borderStyle: theme.border,
    noteStyle: theme.note,
  };
}

/** Rules stand where `rowRules` says, between header rows, and otherwise around spanning cells. */
function ruleChooser(
  { rowRule }: Border,
  rowRules: GridOptions['rowRules'],
): FrameDesign['rulesBetween'] {
  const isVisible = Boolean(rowRule?.fill.trim());
  const rulesSpans = isVisible && rowRules === undefined;
  const listed = new Set(Array.isArray(rowRules) ? rowRules : []);
  const hasRuleUnder =
    typeof rowRules === 'function'
      ? rowRules
      : (index: number) => rowRules === true || listed.has(index);
  return (above, below, usual) => {
    if (!above || above.part !== below?.part) return usual;
    // A blank line sets a group apart from the one before, but not from its own heading or subtotal.
    const isFirstInner = below.details?.level && above.details?.role === 'heading';
    const startsGroup = below.details?.role === 'heading' && !isFirstInner;
    if (!isVisible && !startsGroup && !above.details?.ruleAfter) usual = undefined;
    const atSpan = below.startsSpan || (above.endsSpan && above.details?.ruleAfter !== false);
    const isRuled =
      (rulesSpans && atSpan) ||
      (below.part === 'body' ? hasRuleUnder(above.index) : isVisible && below.part === 'header');
    return isRuled ? rowRule : usual;
  };
}
