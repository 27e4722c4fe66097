import type { FrameDesign } from '@tablewright/core';
import { resolveBorder } from './borders.js';
import type { GridOptions } from './options.js';
import type { Theme } from './themes.js';

/** A caption may run past a table narrower than this, rather than be wrapped to a sliver. */
const NOTE_WIDTH = 72;

/** What the options mean to the painter. */
export function designFor(options: GridOptions, theme: Theme): FrameDesign {
  const { maxWidth = Infinity, rowRules, stripes, decimalMark, isolate } = options;
  const border = resolveBorder(options.border);
  const stripe = stripes ? (theme.stripe ?? { dim: true }) : undefined;
  const hasRuleUnder = rowTest(rowRules);
  const ruled = Boolean(border.rowRule?.fill.trim());
  return {
    border,
    text: options,
    trim: border.body.right.trim() ? undefined : 'spaces',
    titleInside: true,
    noteWidth: Math.min(maxWidth, NOTE_WIDTH),
    ruleAbove: (index, kind) =>
      kind === 'body' ? hasRuleUnder(index - 1) : ruled && kind === 'header',
    ruleSpans: ruled && rowRules === undefined,
    decimalMark,
    isolate,
    rowStyle: (index, part) =>
      part !== 'body' ? theme[part] : index % 2 === 1 ? stripe : undefined,
    borderStyle: theme.border,
    noteStyle: theme.note,
  };
}

function rowTest(rowRules: GridOptions['rowRules'] = false): (index: number) => boolean {
  if (typeof rowRules === 'function') return rowRules;
  if (typeof rowRules === 'boolean') return () => rowRules;
  const listed = new Set(rowRules);
  return (index) => listed.has(index);
}
