import { displayWidth, styleText } from '@tablewright/core';
import type { Sheet } from '../data/sheet.js';
import { arrange, shownColumns } from '../layout/columns.js';
import { HEADER, type Scene, type State } from '../state/state.js';

const BAR_WIDTH = 20;
/** How many rows move the bar on by one, when it is not known how many will come. */
const ROWS_PER_STEP = 5_000;
const GAP = '  ';

const count = (number: number) => number.toLocaleString('en');

/** The bottom line: what is being typed, a message, or where the cursor is. */
export function statusLine(state: State, scene: Scene): string {
  const { mode, message } = state;
  if (mode.name === 'search') return prompt(mode.typed, scene.size.width);
  if (message) return styleText(message, { bold: true });
  if (mode.name === 'chooser') return dim('Space pick  a all  o order  Enter show  Esc cancel');
  return dim(summary(state, scene));
}

export const dim = (text: string): string => styleText(text, { dim: true });

/** The query, whose end stays in sight. */
function prompt(typed: string, width: number): string {
  const characters = [...`/${typed}`].slice(-width);
  while (characters.length > 0 && displayWidth(characters.join('')) >= width) characters.shift();
  return characters.join('') + styleText(' ', { inverse: true });
}

function summary(state: State, scene: Scene): string {
  const { sheet, size } = scene;
  const { sort, hidden } = state;
  const hint = '? help  q quit';
  const facts = [
    rowStatus(state, sheet),
    progress(sheet),
    columnStatus(state, scene),
    sort && `${sort.descending ? '↓' : '↑'} ${sheet.label(sort.column)}`,
    hidden.length > 0 && `${hidden.length} hidden`,
  ].filter(Boolean);
  // The title goes first when there is no room for everything, and then the hint.
  for (const parts of [[sheet.title, ...facts].filter(Boolean), facts]) {
    const text = parts.join(GAP);
    const spare = size.width - displayWidth(text) - hint.length;
    if (spare >= GAP.length) return text + ' '.repeat(spare) + hint;
  }
  return facts.join(GAP);
}

function rowStatus({ cursor }: State, { bodyCount, complete, columns }: Sheet): string {
  if (columns.length === 0) return '';
  const total = count(bodyCount) + (complete ? '' : '+');
  if (cursor !== HEADER && cursor < bodyCount) return `row ${count(cursor + 1)}/${total}`;
  return `${total} ${total === '1' ? 'row' : 'rows'}`;
}

function columnStatus(state: State, scene: Scene): string {
  const shown = shownColumns(state, scene);
  if (shown.length === 0) return '';
  const { moreLeft, moreRight } = arrange(state, scene);
  const place = `column ${shown.indexOf(state.column) + 1}/${shown.length}`;
  return (moreLeft ? '< ' : '') + place + (moreRight ? ' >' : '');
}

/** A bar while a large table is read. It fills if the number of rows is known, and else sweeps. */
function progress({ settings, source, complete, bodyCount, columns, hasHeader }: Sheet): string {
  if (complete || !settings.progressBar) return '';
  const total = source.expectedRows && Math.min(source.expectedRows, settings.maxRows || Infinity);
  const cells = ((total ?? bodyCount) + Number(hasHeader)) * columns.length;
  if (cells <= settings.progressBar) return 'Computing: ...';
  const bar = total
    ? '='.repeat(Math.floor((BAR_WIDTH * bodyCount) / total))
    : `${' '.repeat(Math.floor(bodyCount / ROWS_PER_STEP) % (BAR_WIDTH - 2))}===`;
  return `Computing: [${bar.padEnd(BAR_WIDTH)}]`;
}
