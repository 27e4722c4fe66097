import { displayWidth, pad, truncate, wrap } from '@tablewright/core';
import { shownColumns } from '../layout/columns.js';
import type { Scene, State } from '../state/state.js';

const SEPARATOR = ' : ';
const NAME_PERCENT = 33;

/** One row in full: each column's name, and its value wrapped beside it. */
export function recordLines(row: number, state: State, scene: Scene): string[] {
  const { sheet, size } = scene;
  const shown = shownColumns(state, scene);
  const longest = shown.reduce((most, at) => Math.max(most, displayWidth(sheet.label(at))), 0);
  const nameWidth = Math.min(longest + 1, Math.floor((size.width * NAME_PERCENT) / 100));
  const indent = ' '.repeat(nameWidth + SEPARATOR.length);
  const valueWidth = Math.max(1, size.width - indent.length - 1);

  const fields = shown.flatMap((column) => {
    const name = pad(
      truncate(sheet.label(column), nameWidth, { ellipsis: '' }),
      nameWidth,
      'right',
    );
    const lines = wrap(sheet.wholeText(row, column), valueWidth);
    return [' ', ...lines.map((line, at) => (at === 0 ? name + SEPARATOR : indent) + line)];
  });
  return [' Close with ENTER', ...fields];
}
