import type { Border, BorderRule } from '../../plain/border.js';
import { wantsRule } from '../../plain/table.js';
import type { FrameDesign, FrameRow } from '../design.js';

const NO_RULES: readonly BorderRule[] = [];

/** The rules to draw between two rows. `above` is missing at the top, and `below` at the bottom. */
export function chooseRules(
  { border, rulesBetween }: FrameDesign,
  above: FrameRow | undefined,
  below: FrameRow | undefined,
): readonly BorderRule[] {
  const usual = usualRule(border, above, below);
  const chosen = rulesBetween ? rulesBetween(above, below, usual) : usual;
  if (!chosen) return NO_RULES;
  return 'junction' in chosen ? [chosen] : chosen.filter((rule) => rule !== undefined);
}

function usualRule(border: Border, above: FrameRow | undefined, below: FrameRow | undefined) {
  if (!above) return border.top;
  if (!below) return border.bottom;
  if (above.part === below.part)
    return wantsRule(above.details, below.details) ? border.rowRule : undefined;
  if (above.part === 'title') return border.titleRule;
  return above.part === 'body' ? border.footerRule : border.headerRule;
}
