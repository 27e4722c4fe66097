import { truncate } from '@tablewright/core';
import { arrange, shownColumns } from '../layout/columns.js';
import { type Key, type Scene, type State, TABLE } from './state.js';

/** Finds the query as it is typed, ignoring case unless it has a capital. */
export function patternOf(query: string): RegExp {
  const literal = query.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(literal, query === query.toLowerCase() ? 'giu' : 'gu');
}

/** Keys while a query is typed. Enter with nothing typed repeats the last search. */
export function inSearch(state: State, typed: string, key: Key, scene: Scene): State {
  const typing = (text: string): State => ({ ...state, mode: { name: 'search', typed: text } });
  if (key === 'escape' || (key === 'backspace' && !typed)) return { ...state, mode: TABLE };
  if (key === 'backspace') return typing([...typed].slice(0, -1).join(''));
  if (key === 'ctrl-u') return typing('');
  if (key === 'enter') {
    const searching = { ...state, mode: TABLE, query: typed || state.query };
    return findNext(searching, 1, scene, typed ? 0 : 1);
  }
  return typeof key === 'string' && [...key].length === 1 ? typing(typed + key) : state;
}

/** Moves to the next row with a match, starting `skip` rows on and going round at the end. */
export function findNext(state: State, direction: 1 | -1, scene: Scene, skip = 1): State {
  if (!state.query) return { ...state, message: 'Press / to search' };
  const { sheet, order } = scene;
  const { rowCount } = sheet;
  const pattern = patternOf(state.query);
  const shown = shownColumns(state, scene);
  const start = direction > 0 ? Math.max(state.cursor + skip, 0) : Math.max(state.cursor, 0) - skip;

  for (let step = 0; step < rowCount; step++) {
    const unwrapped = start + step * direction;
    const cursor = (unwrapped + rowCount) % rowCount;
    const row = order.rowAt(cursor, state.sort);
    const column = shown.find((at) => sheet.plainText(row, at).search(pattern) >= 0);
    if (column === undefined) continue;
    const message = cursor === unwrapped ? '' : 'Search wrapped round';
    return revealed({ ...state, cursor, column, opened: false, message }, row, pattern, scene);
  }
  return { ...state, message: `Not found${sheet.complete ? '' : ' so far'}: ${state.query}` };
}

/** Spreads the columns if the match is in text that fitting has cut off. */
function revealed(state: State, row: number, pattern: RegExp, scene: Scene): State {
  const { width } = arrange(state, scene).slots.find(({ column }) => column === state.column)!;
  const { ellipsis } = scene.sheet.settings;
  const visible = truncate(scene.sheet.plainText(row, state.column), width, { ellipsis });
  return visible.search(pattern) >= 0 ? state : { ...state, spread: true };
}
