import { arrange, shownColumns } from '../layout/columns.js';
import { firstPosition, pageOf, viewHeight } from '../layout/page.js';
import { freeze, hide, sortBy, stepColumn, toggleLayout } from './columns.js';
import { clamp, distanceOf } from './motion.js';
import { findNext } from './search.js';
import { HEADER, type Key, type Scene, type State } from './state.js';

/** Keys in the table itself. */
export function inTable(state: State, key: Key, scene: Scene): State {
  if (key === 'q') return { ...state, mode: { name: 'closed' } };
  if (key === '?') return { ...state, mode: { name: 'help', top: 0 } };
  if (scene.sheet.columns.length === 0) {
    return key === 'enter' && scene.sheet.complete ? inTable(state, 'q', scene) : state;
  }
  if (typeof key !== 'string') return click(state, key, scene);
  // A pinned header shares the first page with a whole page of rows, so the next is one line further.
  const { length, pinned } = pageOf(state, scene);
  const distance = distanceOf(key, pinned && state.cursor === HEADER ? length + 1 : length);
  if (distance === undefined) return command(state, key, scene);
  return moveTo(state, state.cursor + distance, scene);
}

function command(state: State, key: string, scene: Scene): State {
  switch (key) {
    case 'enter':
      return choose(state, scene);
    case 'right':
    case 'l':
    case 'tab':
      return stepColumn(state, 1, scene);
    case 'left':
    case 'h':
    case 'shift-tab':
      return stepColumn(state, -1, scene);
    case '$':
      return stepColumn(state, Infinity, scene);
    case '0':
      return stepColumn(state, -Infinity, scene);
    case 'w':
      return toggleLayout(state, scene);
    case 'f':
      return freeze(state, scene);
    case 's':
      return sortBy(state, state.column);
    case '-':
      return hide(state, scene);
    case '+':
      return { ...state, hidden: [] };
    case 'c': {
      const picked = shownColumns(state, scene);
      return { ...state, mode: { name: 'chooser', at: state.column, picked, orders: false } };
    }
    case '/':
      return { ...state, mode: { name: 'search', typed: '' } };
    case 'n':
    case 'N':
      return findNext(state, key === 'n' ? 1 : -1, scene);
    case 'escape':
      return { ...state, query: '' };
    default:
      return state;
  }
}

function moveTo(state: State, position: number, { sheet }: Scene): State {
  const cursor = clamp(position, firstPosition(sheet), sheet.rowCount - 1);
  return cursor === state.cursor ? state : { ...state, cursor, opened: false };
}

/** Enter closes the table from its header, opens a row, and from a row just seen goes to the top. */
function choose(state: State, scene: Scene): State {
  const { sheet, order } = scene;
  const isRow = state.cursor !== HEADER && state.cursor < sheet.rowCount;
  if (isRow && sheet.settings.tableExpand && !state.opened) {
    const row = order.rowAt(state.cursor, state.sort);
    return { ...state, opened: true, mode: { name: 'record', row, top: 0 } };
  }
  if (state.cursor === firstPosition(sheet)) return { ...state, mode: { name: 'closed' } };
  return moveTo(state, HEADER, scene);
}

/** A click on a name sorts by it. One on a row moves the cursor there, and a second opens it. */
function click(state: State, { x, y }: Exclude<Key, string>, scene: Scene): State {
  const { sheet } = scene;
  const { pinned, top } = pageOf(state, scene);
  const position = pinned && y === 0 ? HEADER : top + y - Number(pinned);
  if (y >= viewHeight(scene) || position >= sheet.rowCount) return state;
  let end = 0;
  const slot = arrange(state, scene).slots.find(({ width }) => {
    end += width + sheet.settings.tabWidth;
    return x < end;
  });
  if (position === HEADER) return slot ? sortBy(state, slot.column) : state;
  const opens = position === state.cursor && sheet.settings.tableExpand;
  if (opens) return choose({ ...state, opened: false }, scene);
  return moveTo({ ...state, column: slot?.column ?? state.column }, position, scene);
}
