import type { CharName } from './index.js';
import type { Options } from './options.js';

export type RuleKind = 'top' | 'mid' | 'bottom';

/** For each kind of horizontal line, the names of its fill, ends and junction. */
export const RULES: Record<RuleKind, Record<'fill' | 'left' | 'junction' | 'right', CharName>> = {
  top: { fill: 'top', left: 'top-left', junction: 'top-mid', right: 'top-right' },
  mid: { fill: 'mid', left: 'left-mid', junction: 'mid-mid', right: 'right-mid' },
  bottom: { fill: 'bottom', left: 'bottom-left', junction: 'bottom-mid', right: 'bottom-right' },
};

/** Whether a line may be drawn above a row. */
export const allowsRule = (row: number, { style, head }: Options) =>
  !style?.compact || row <= (head?.length ? 1 : 0);
