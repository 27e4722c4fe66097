import { truncate } from '@tablewright/core';
import { viewHeight } from '../layout/page.js';
import { clamp } from '../state/motion.js';
import type { Scene, State } from '../state/state.js';
import { grounded } from '../state/update.js';
import { chooserLines } from './chooser.js';
import { helpLines } from './help.js';
import { recordLines } from './record.js';
import { dim, statusLine } from './status.js';
import { tableLines } from './table.js';

interface View {
  readonly lines: readonly string[];
  readonly status: string;
}

/** Every line of the screen, none wider than it. */
export function screenLines(state: State, scene: Scene): string[] {
  const { width, height } = scene.size;
  const { lines, status } = viewOf(grounded(state, scene), scene);
  const filled = Array.from({ length: viewHeight(scene) }, (_, at) => lines[at] ?? '');
  return [...filled, status]
    .slice(0, height)
    .map((line) => truncate(line, width, { ellipsis: '' }));
}

function viewOf(state: State, scene: Scene): View {
  const { mode } = state;
  if (mode.name === 'help') return scrolled(helpLines(), mode.top, scene);
  if (mode.name === 'record') return scrolled(recordLines(mode.row, state, scene), mode.top, scene);
  const lines = mode.name === 'chooser' ? chooserLines(mode, scene) : tableLines(state, scene);
  return { lines, status: statusLine(state, scene) };
}

function scrolled(all: readonly string[], wanted: number, scene: Scene): View {
  const height = viewHeight(scene);
  const top = clamp(wanted, 0, all.length - height);
  const lines = all.slice(top, top + height);
  const place = `lines ${top + 1}-${top + lines.length}/${all.length}  `;
  return { lines, status: dim(`${all.length > height ? place : ''}Enter back`) };
}
