import type { Feature } from '@tablewright/core';

/** By the start of a feature's name. The first that matches counts. */
const LOSSES: readonly (readonly [start: string, loss: string])[] = [
  ['canAlignCellContainingColorCode', 'coloured text misaligns'],
  ['canAlignCellContainingNewline', 'a line break in a cell breaks its row'],
  ['canAlignCellContainingWideCharacter', 'CJK and emoji misalign'],
  ['canAlignDecimal', 'decimal points do not line up'],
  ['canColor', 'colours and styles are dropped'],
  ['canColspan', 'a cell across columns stays in the first of them'],
  ['canEscape', 'control characters are written as they are'],
  ['canFooter', 'the footer looks like any other row'],
  ['canGroup', 'headings look like any other row'],
  ['canHalign', 'alignment is ignored'],
  ['canHpad', 'padding is ignored'],
  ['canKeepOnOneLine', 'a column that should stay on one line may wrap'],
  ['canLink', 'links are dropped'],
  ['canNestGroups', 'inner groups are only indented by spaces'],
  ['canNest', 'a nested table becomes text'],
  ['canRowspan', 'cells do not span rows'],
  ['canSetCellHeight', 'heights are ignored'],
  ['canSetCellWidth', 'widths are ignored'],
  ['canTitle', 'the title and caption are plain text'],
  ['canTree', 'the lines of a tree become part of its text'],
  ['canTruncate', 'long text is not cut as asked'],
  ['canValign', 'vertical alignment is ignored'],
  ['canVpad', 'padding is ignored'],
  ['canWrap', 'long text is not wrapped'],
];

/** What becomes of a table that needs a feature, in a renderer without it. */
export const lossWithout = (feature: Feature): string =>
  LOSSES.find(([start]) => feature.startsWith(start))?.[1] ?? 'it is ignored';
