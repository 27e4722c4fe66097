import type { Scene, State } from '../state/state.js';
import { fitWidths, sum } from './fit.js';

/** A column's place on the screen. */
export interface Slot {
  readonly column: number;
  readonly width: number;
}

export interface Arrangement {
  /** The last one may run past the edge of the screen. */
  readonly slots: readonly Slot[];
  readonly scrolls: boolean;
  /** The position among the shown columns of the first one after the frozen ones. */
  readonly left: number;
  readonly moreLeft: boolean;
  readonly moreRight: boolean;
}

/** The `auto` layout scrolls rather than shrink a column below this. */
const READABLE_WIDTH = 8;

/** The columns that are not hidden, in their order. */
export function shownColumns({ order, hidden }: State, { sheet }: Scene): number[] {
  const concealed = new Set(hidden);
  return [...new Set([...order, ...sheet.columns.keys()])].filter((at) => !concealed.has(at));
}

/** Which columns are on the screen, and how wide. The current column always is. */
export function arrange(state: State, scene: Scene): Arrangement {
  const shown = shownColumns(state, scene);
  const widths = fitted(shown, state, scene);
  if (!widths) return scrolled(shown, state, scene);
  const slots = shown.map((column, at) => ({ column, width: widths[at]! }));
  return { slots, scrolls: false, left: 0, moreLeft: false, moreRight: false };
}

function fitted(shown: number[], state: State, { sheet, size }: Scene): number[] | undefined {
  if (state.layout === 'scroll') return undefined;
  const { tabWidth, minColWidth } = sheet.settings;
  const columns = shown.map((at) => sheet.columns[at]!);
  const starts = columns.map(({ width }) => width);
  const goals = columns.map(({ fullWidth }) => fullWidth);
  const room = size.width - tabWidth * (shown.length - 1);
  const widths = fitWidths(starts, goals, room, minColWidth);
  if (!widths || state.layout === 'fit') return widths;
  const least = (at: number) => (state.spread ? goals[at]! : Math.min(starts[at]!, READABLE_WIDTH));
  return widths.every((width, at) => width >= least(at)) ? widths : undefined;
}

function scrolled(shown: number[], state: State, { sheet, size }: Scene): Arrangement {
  const { tabWidth } = sheet.settings;
  const spanOf = (widths: readonly number[]) => sum(widths) + tabWidth * widths.length;
  const full = shown.map((at) => sheet.columns[at]!.fullWidth);

  // Frozen columns shrink to leave half the screen to the others, or thaw if they cannot.
  const wanted = full.slice(0, Math.min(state.frozen, shown.length - 1));
  const share = spanOf(full) - tabWidth <= size.width ? size.width : size.width >> 1;
  const frozen = fitWidths(wanted, wanted, share - tabWidth * wanted.length, READABLE_WIDTH) ?? [];
  const room = size.width - spanOf(frozen);
  const widths = full.map((width, at) => frozen[at] ?? Math.min(width, room));

  /** The leftmost start from which the column at `last` is still whole on the screen. */
  const startFor = (last: number) => {
    let start = last;
    let used = widths[last]!;
    while (start > frozen.length && used + tabWidth + widths[start - 1]! <= room) {
      used += tabWidth + widths[--start]!;
    }
    return start;
  };
  const current = Math.max(shown.indexOf(state.column), frozen.length);
  const latest = Math.min(state.left, current, startFor(shown.length - 1));
  const left = Math.max(latest, startFor(current));

  const slots: Slot[] = frozen.map((width, at) => ({ column: shown[at]!, width }));
  for (let at = left, used = 0; at < shown.length && used < room; at++) {
    slots.push({ column: shown[at]!, width: widths[at]! });
    used += widths[at]! + tabWidth;
  }
  const moreRight = spanOf(widths.slice(left)) - tabWidth > room;
  return { slots, scrolls: true, left, moreLeft: left > frozen.length, moreRight };
}
