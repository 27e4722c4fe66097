import { stripAnsi } from '@tablewright/core';
import { load } from '../src/data/load.js';
import { Order } from '../src/data/order.js';
import { settle } from '../src/options.js';
import { initialState } from '../src/state/state.js';
import { update } from '../src/state/update.js';
import { screenLines } from '../src/view/screen.js';

/** The pager without a terminal. Its rows come once `read` is called. */
export function viewerOf(input, { width = 40, height = 5, ...options } = {}) {
  const settings = settle({ color: false, ...options });
  const { sheet, read } = load(input, settings);
  const scene = { sheet, order: new Order(sheet), size: { width, height } };
  return {
    scene,
    read,
    state: initialState(settings),
    press(...keys) {
      for (const key of keys) this.state = update(this.state, key, scene);
      return this;
    },
    get lines() {
      return screenLines(this.state, scene);
    },
    /** All but the status line, with `◀` after the line that is highlighted. */
    get page() {
      const marked = (line) => stripAnsi(line).trimEnd() + (line.startsWith('\x1b[7m') ? ' ◀' : '');
      return this.lines.slice(0, -1).map(marked).join('\n').trimEnd();
    },
    get status() {
      return stripAnsi(this.lines.at(-1));
    },
  };
}

export async function view(input, options) {
  const viewer = viewerOf(input, options);
  await viewer.read();
  return viewer;
}

export const numbered = (count) => Array.from({ length: count }, (_, at) => ({ n: at + 1 }));

export const planets = [
  { name: 'Earth', moons: 1, kind: 'rock' },
  { name: 'Jupiter', moons: 95, kind: 'gas' },
  { name: 'Mars', moons: 2, kind: 'rock' },
];
