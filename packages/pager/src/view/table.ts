import { styleText } from '@tablewright/core';
import { arrange } from '../layout/columns.js';
import { endNotes, pageOf } from '../layout/page.js';
import { patternOf } from '../state/search.js';
import { HEADER, type Scene, type State } from '../state/state.js';
import { headerLine, rowLine } from './rows.js';

/** The page that the cursor is on. No other row is touched. */
export function tableLines(state: State, scene: Scene): string[] {
  const { sheet, order, size } = scene;
  if (sheet.columns.length === 0) return [sheet.complete ? 'The table is empty.' : ''];
  const { slots } = arrange(state, scene);
  const { pinned, top, length } = pageOf(state, scene);
  const notes = endNotes(sheet, size.width);
  const pattern = state.query ? patternOf(state.query) : undefined;

  const lineAt = (position: number) => {
    const highlighted = position === state.cursor;
    if (position >= sheet.rowCount) return notes[position - sheet.rowCount] ?? '';
    if (position !== HEADER) {
      return rowLine(sheet, order.rowAt(position, state.sort), slots, { highlighted, pattern });
    }
    const names = headerLine(sheet, slots, (at) => ({
      bold: true,
      underline: at === state.column,
    }));
    return styleText(names, { inverse: highlighted });
  };
  const lines = Array.from({ length }, (_, at) => lineAt(top + at));
  return pinned ? [lineAt(HEADER), ...lines] : lines;
}
