import { showControls } from '@tablewright/core';
import { csv } from '@tablewright/csv';
import { shownColumns } from '../layout/columns.js';
import { HEADER, type Scene, type State } from './state.js';

/** As base64 this is 100,000 characters, beyond which some terminals drop or cut the text unasked. */
const MOST_BYTES = 74_994;

/** Copies the current cell, or a row's groups and shown cells with tabs between them. They are not cut. */
export function copy(state: State, what: 'cell' | 'row', scene: Scene): State {
  const { sheet } = scene;
  const { cursor, rows, mode } = state;
  if (cursor >= rows.count) return state;
  const row = mode.name === 'record' ? mode.row : rows.rowAt(cursor);
  const textOf = (column: number) =>
    cursor === HEADER ? sheet.label(column) : showControls(sheet.rawTexts(row)[column] ?? '');
  const groups = cursor === HEADER ? [] : sheet.groupsOf(row);
  const copied =
    what === 'cell'
      ? textOf(state.column)
      : forSpreadsheet([...groups, ...shownColumns(state, scene).map(textOf)]);
  if (copied === '') return { ...state, message: `The ${what} is empty` };
  if (Buffer.byteLength(copied) > MOST_BYTES) {
    return { ...state, message: `The ${what} is too long for a terminal to copy` };
  }
  return { ...state, copied, message: `Sent the ${what} to the terminal's clipboard` };
}

/** Texts that a spreadsheet pastes into a cell each, and does not compute. */
function forSpreadsheet(texts: readonly string[]): string {
  const isEmpty = texts.length === 1 && !texts[0];
  return isEmpty ? '' : csv.render([texts], { delimiter: '\t' }).slice(0, -1);
}
