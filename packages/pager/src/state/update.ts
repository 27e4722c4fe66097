import { arrange } from '../layout/columns.js';
import { firstPosition, viewHeight } from '../layout/page.js';
import { helpLines } from '../view/help.js';
import { recordLines } from '../view/record.js';
import { inChooser } from './chooser.js';
import { clamp, distanceOf } from './motion.js';
import { inSearch } from './search.js';
import { type Key, type Mode, type Scene, type State, TABLE } from './state.js';
import { inTable } from './table.js';

/** The state after a key. It reads the scene, and changes nothing. */
export function update(before: State, key: Key, scene: Scene): State {
  const state = dispatch({ ...grounded(before, scene), message: '' }, key, scene);
  return { ...state, left: arrange(state, scene).left };
}

/** The state with its cursor on a line that exists. A table may turn out to have no header. */
export function grounded(state: State, { sheet }: Scene): State {
  const isEmpty = sheet.columns.length === 0;
  return isEmpty ? state : { ...state, cursor: Math.max(state.cursor, firstPosition(sheet)) };
}

function dispatch(state: State, key: Key, scene: Scene): State {
  const { mode } = state;
  switch (mode.name) {
    case 'table':
      return inTable(state, key, scene);
    case 'search':
      return inSearch(state, mode.typed, key, scene);
    case 'chooser':
      return inChooser(state, mode, key, scene);
    case 'record':
      return { ...state, mode: inText(mode, recordLines(mode.row, state, scene), key, scene) };
    case 'help':
      return { ...state, mode: key === '?' ? TABLE : inText(mode, helpLines(), key, scene) };
    case 'closed':
      return state;
  }
}

/** Keys in a view that only scrolls. */
function inText(
  mode: Extract<Mode, { top: number }>,
  lines: string[],
  key: Key,
  scene: Scene,
): Mode {
  if (key === 'enter' || key === 'escape' || key === 'q' || typeof key !== 'string') return TABLE;
  const page = viewHeight(scene);
  const last = lines.length - page;
  return { ...mode, top: clamp(Math.min(mode.top, last) + (distanceOf(key, page) ?? 0), 0, last) };
}
