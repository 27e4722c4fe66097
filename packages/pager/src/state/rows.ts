import { Pattern } from '../data/pattern.js';
import { type Filter, RowList } from '../data/row-list.js';
import { ColumnKeys } from '../data/sort-keys.js';
import type { Work } from '../data/work.js';
import { shownColumns } from '../layout/columns.js';
import { moveTo } from './motion.js';
import { HEADER, type Scene, type State, type Task } from './state.js';

/** Shows other rows. The cursor stays on its row, or goes to the next that is still there. */
function* showing(state: State, rows: RowList): Work<State> {
  yield* rows.catchUp();
  const cursor = state.cursor === HEADER ? HEADER : rows.follow(state.rows, state.cursor);
  return { ...state, rows, cursor, shift: 0, opened: false };
}

/** Sorts up, then down, then not by this column. The earlier sorts break ties. */
export function sortBy(state: State, column: number, { sheet }: Scene): Task {
  const { sorts, filters } = state.rows;
  const last = sorts[0]?.keys.column === column ? sorts[0] : undefined;
  const earlier = sorts.filter(({ keys }) => keys.column !== column);
  const keys = last?.keys ?? new ColumnKeys(sheet, column);
  const next = last?.descending ? earlier : [{ keys, descending: Boolean(last) }, ...earlier];
  return {
    label: 'Sorting',
    work: showing({ ...state, column }, new RowList(sheet, next, filters)),
  };
}

/** Narrows the rows on show. A filter that would leave none is not kept. */
export function addFilter(state: State, text: string, scene: Scene): Task {
  const { sheet } = scene;
  const { sorts, filters } = state.rows;
  const rows = new RowList(sheet, sorts, [...filters, readFilter(state, text, scene)]);
  function* work(): Work<State> {
    const isWhole = sheet.complete;
    const filtered = yield* showing(state, rows);
    return rows.count === 0 && isWhole ? { ...state, message: `No row matches ${text}` } : filtered;
  }
  return { label: 'Filtering', work: work() };
}

function readFilter(state: State, text: string, scene: Scene): Filter {
  const { sheet } = scene;
  const test = sheet.settings.parseFilter(text);
  if (test) return { text, select: (rows) => rows.filter((row) => test(sheet.rawTexts(row))) };
  const pattern = new Pattern(text, state.regex);
  function select(rows: readonly number[]): number[] {
    const found = pattern.select(sheet, rows, shownColumns(state, scene));
    if (!sheet.hasGroups) return found;
    const headings = [...new Set(rows.flatMap((row) => sheet.headingsOf(row)))];
    const matching = new Set([...found, ...pattern.select(sheet, headings, [0])]);
    return rows.filter((row) => [row, ...sheet.headingsOf(row)].some((each) => matching.has(each)));
  }
  return { text, pattern, select };
}

/** Keeps only the first `count` filters. */
export function keepFilters(state: State, count: number, { sheet }: Scene): State | Task {
  const { sorts, filters } = state.rows;
  if (filters.length === 0) return state;
  const rows = new RowList(sheet, sorts, filters.slice(0, count));
  return { label: 'Filtering', work: showing(state, rows) };
}

/** Goes to a percentage, or to a number as the screen shows it: beside the rows, or else under them. */
export function goToRow(state: State, typed: string, scene: Scene): State {
  const { rows, rowNumbers } = state;
  const [, digits, percent] = /^(\d+)(%?)$/.exec(typed.replace(/[\s,_]/g, '')) ?? [];
  if (!digits) return { ...state, message: `Not a row number or a percentage: ${typed}` };
  const number = percent ? Math.ceil((rows.bodyCount * Number(digits)) / 100) : Number(digits);
  const index = Math.max(0, number - 1);
  const position =
    rowNumbers && !percent && index < scene.sheet.bodyCount ? rows.positionOf(index) : index;
  if (position < 0) return { ...state, message: `Row ${digits} is filtered out` };
  return moveTo(state, Math.min(position, rows.bodyCount - 1), scene);
}
