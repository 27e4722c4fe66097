import { arrange, shownColumns } from '../layout/columns.js';
import { clamp } from './motion.js';
import type { Scene, State } from './state.js';

/** Moves the current column. Away from the first, columns take their full width. */
export function stepColumn(state: State, distance: number, scene: Scene): State {
  const shown = shownColumns(state, scene);
  const at = clamp(shown.indexOf(state.column) + distance, 0, shown.length - 1);
  return { ...state, column: shown[at]!, spread: at > 0 };
}

export function toggleLayout(state: State, scene: Scene): State {
  if (!arrange(state, scene).scrolls) {
    return { ...state, layout: 'scroll', message: 'Columns at full width' };
  }
  const fitted: State = { ...state, layout: 'fit', message: 'Columns fitted to the screen' };
  if (!arrange(fitted, scene).scrolls) return fitted;
  return { ...state, message: 'Too narrow to fit every column; c lists them' };
}

/** Freezes the columns up to the current one, or thaws them if they already are. */
export function freeze(state: State, scene: Scene): State {
  const count = shownColumns(state, scene).indexOf(state.column) + 1;
  if (count === state.frozen) return { ...state, frozen: 0, message: 'No column is frozen' };
  return { ...state, frozen: count, message: `Frozen up to ${scene.sheet.label(state.column)}` };
}

/** Sorts up, then down, then not at all, and goes to the first page. */
export function sortBy(state: State, column: number): State {
  const last = state.sort?.column === column ? state.sort : undefined;
  const sort = last?.descending ? undefined : { column, descending: Boolean(last) };
  return { ...state, column, sort, cursor: Math.min(state.cursor, 0), opened: false };
}

export function hide(state: State, scene: Scene): State {
  const shown = shownColumns(state, scene);
  const at = shown.indexOf(state.column);
  const column = shown[at + 1] ?? shown[at - 1];
  if (column === undefined) return { ...state, message: 'The last column cannot be hidden' };
  const message = `Hid ${scene.sheet.label(state.column)}; + shows all`;
  return { ...state, column, hidden: [...state.hidden, state.column], message };
}
