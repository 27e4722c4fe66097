import { viewHeight } from '../layout/page.js';
import { clamp, distanceOf } from './motion.js';
import { type Chooser, type Key, type Scene, type State, TABLE } from './state.js';

/** The page of names that the cursor is on, under the line of instructions. */
export function chooserPage({ at }: Chooser, scene: Scene): { top: number; length: number } {
  const length = Math.max(1, viewHeight(scene) - 1);
  return { top: at - (at % length), length };
}

/** Keys in the list of columns. */
export function inChooser(state: State, chooser: Chooser, key: Key, scene: Scene): State {
  const all = [...scene.sheet.columns.keys()];
  const { top, length } = chooserPage(chooser, scene);
  const changed = (change: Partial<Chooser>): State => ({
    ...state,
    mode: { ...chooser, ...change },
  });
  const toggled = (at: number) => {
    if (at >= all.length) return state;
    const others = chooser.picked.filter((column) => column !== at);
    return changed({
      at,
      picked: others.length < chooser.picked.length ? others : [...others, at],
    });
  };

  if (typeof key !== 'string')
    return key.y > 0 && key.y <= length ? toggled(top + key.y - 1) : state;
  if (key === ' ') return toggled(chooser.at);
  if (key === 'a') return changed({ picked: chooser.picked.length < all.length ? all : [] });
  if (key === 'o') return changed({ orders: !chooser.orders });
  if (key === 'enter') return confirmed(state, chooser, all);
  if (key === 'escape' || key === 'q') return { ...state, mode: TABLE };
  return changed({ at: clamp(chooser.at + (distanceOf(key, length) ?? 0), 0, all.length - 1) });
}

/** Shows the columns picked, or all if none is. */
function confirmed(state: State, { picked, orders }: Chooser, all: readonly number[]): State {
  const kept = new Set(picked.length > 0 ? picked : all);
  const order = orders ? picked : state.order;
  const hidden = all.filter((column) => !kept.has(column));
  const column = [...order, ...all].find((at) => kept.has(at)) ?? 0;
  return { ...state, mode: TABLE, order, hidden, column, spread: false };
}
