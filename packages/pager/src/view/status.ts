import { displayWidth, styleText } from '@tablewright/core';
import { cleanLine } from '../data/clean.js';
import type { Sheet } from '../data/sheet.js';
import { arrange, shownColumns } from '../layout/columns.js';
import { HEADER, type Scene, type State } from '../state/state.js';
import { promptLine } from './prompt.js';
import { count, dim } from './text.js';

const BAR_WIDTH = 20;
/** How many rows move the bar on by one, when it is not known how many will come. */
const ROWS_PER_STEP = 5_000;
const GAP = '  ';

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  done: number;
}

interface Extras {
  /** Which lines of a long view are on the screen. */
  readonly place?: string;
  readonly progress?: Progress;
}

const joined = (parts: readonly (string | false | undefined)[]) => parts.filter(Boolean).join(GAP);

/** The bottom line: work under way, a message, what is being typed, or where the cursor is. */
export function statusLine(state: State, scene: Scene, { place, progress }: Extras): string {
  const { mode, message } = state;
  if (progress) return `${progress.label} ${Math.floor(100 * progress.done)}%  Esc cancels`;
  if (message) return styleText(cleanLine(message), { bold: true });
  switch (mode.name) {
    case 'prompt':
      return promptLine(mode, state.regex, scene.size.width);
    case 'chooser':
      return dim('Space pick  a all  o order  Enter show  Esc cancel');
    case 'record':
      return dim(joined([place, rowStatus(state, scene.sheet), '← → other rows', 'Enter back']));
    case 'summary':
      return dim(joined([place, filterStatus(state), '← → other columns', 'Enter back']));
    case 'help':
      return dim(joined([place, 'Enter back']));
    default:
      return dim(tableStatus(state, scene));
  }
}

function tableStatus(state: State, scene: Scene): string {
  const { sheet, size } = scene;
  const { rows, hidden } = state;
  const hint = '? help  q quit';
  const facts = joined([
    rowStatus(state, sheet),
    filterStatus(state),
    readingStatus(sheet),
    columnStatus(state, scene),
    matchStatus(state),
    rows.sorts
      .map(({ descending, keys }) => `${descending ? '↓' : '↑'} ${sheet.label(keys.column)}`)
      .join(', '),
    hidden.length > 0 && `${hidden.length} hidden`,
  ]);
  // The title goes first when there is no room for everything, and then the hint.
  for (const text of [joined([sheet.title, facts]), facts]) {
    const spare = size.width - displayWidth(text) - hint.length;
    if (spare >= GAP.length) return text + ' '.repeat(spare) + hint;
  }
  return facts;
}

function rowStatus({ cursor, rows }: State, sheet: Sheet): string {
  if (sheet.columns.length === 0) return '';
  const shown = count(rows.bodyCount) + (sheet.complete && !rows.isBehind ? '' : '+');
  const total = rows.filters.length > 0 ? `${shown} of ${count(sheet.bodyCount)}` : shown;
  if (cursor !== HEADER && cursor < rows.bodyCount) return `row ${count(cursor + 1)}/${total}`;
  return `${total} ${total === '1' ? 'row' : 'rows'}`;
}

const filterStatus = ({ rows }: State) => rows.filters.map(({ text }) => `&${text}`).join(' ');

function matchStatus({ search, rows, cursor }: State): string {
  if (!search) return '';
  const positions = search.positionsIn(rows);
  if (!positions) return 'counting matches';
  const total = count(positions.length) + (search.isBehind(rows) ? '+' : '');
  const index = positions.indexOf(cursor);
  return index >= 0
    ? `match ${count(index + 1)}/${total}`
    : `${total} ${total === '1' ? 'match' : 'matches'}`;
}

function columnStatus(state: State, scene: Scene): string {
  const shown = shownColumns(state, scene);
  if (shown.length === 0) return '';
  const { moreLeft, moreRight } = arrange(state, scene);
  const place = `column ${shown.indexOf(state.column) + 1}/${shown.length}`;
  return (moreLeft ? '< ' : '') + place + (moreRight ? ' >' : '');
}

/** A bar while a large table is read. It fills if the number of rows is known, and else sweeps. */
function readingStatus({
  settings,
  source,
  complete,
  bodyCount,
  columns,
  hasHeader,
}: Sheet): string {
  if (complete || !settings.progressBar) return '';
  const total = source.expectedRows && Math.min(source.expectedRows, settings.maxRows || Infinity);
  const cells = ((total ?? bodyCount) + Number(hasHeader)) * columns.length;
  if (cells <= settings.progressBar) return 'Computing: ...';
  const bar = total
    ? '='.repeat(Math.floor((BAR_WIDTH * bodyCount) / total))
    : `${' '.repeat(Math.floor(bodyCount / ROWS_PER_STEP) % (BAR_WIDTH - 2))}===`;
  return `Computing: [${bar.padEnd(BAR_WIDTH)}]`;
}
