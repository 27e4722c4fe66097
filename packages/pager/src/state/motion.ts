import type { Key } from './state.js';

const WHEEL_LINES = 3;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** How many lines a key moves down by, in any view. None for a key that does something else. */
export function distanceOf(key: Key, page: number): number | undefined {
  switch (key) {
    case 'down':
    case 'j':
      return 1;
    case 'up':
    case 'k':
      return -1;
    case 'wheel-down':
      return WHEEL_LINES;
    case 'wheel-up':
      return -WHEEL_LINES;
    case 'pagedown':
    case 'ctrl-f':
    case ' ':
      return page;
    case 'pageup':
    case 'ctrl-b':
    case 'b':
      return -page;
    case 'end':
    case 'ctrl-e':
    case 'G':
      return Infinity;
    case 'home':
    case 'ctrl-a':
    case 'g':
      return -Infinity;
    default:
      return undefined;
  }
}
