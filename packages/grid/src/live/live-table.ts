import {
  type Collection,
  checkOptions,
  detectTerminal,
  is,
  TableError,
  type TableInput,
} from '@tablewright/core';
import { type PrintOptions, printSettings } from '../print.js';
import type { Block } from './blocks.js';
import { atExit, printWhole } from './exit.js';
import { KeptColumns } from './kept-columns.js';
import { Pace } from './pace.js';
import { type Panel, Region } from './region.js';
import { steadyRenderer } from './render.js';
import { refreshSize } from './screen.js';

interface LiveOptions extends PrintOptions {
  /**
   * Keeps the table in the bottom rows of a terminal, clear of child processes and typed keys. This is
   * the default. With `false`, it stands right under the other output.
   */
  pinned?: boolean;
}

export interface LiveTable {
  /** Replaces the table. Call it as often as you like: in a tight loop, drawings are spaced out. */
  update<Data extends object>(input: TableInput<Data> | Collection): void;
  /** Prints the last table whole, and leaves it. This also happens when the process exits. */
  done(): void;
}

/** A table that is redrawn in place. Where that cannot be done, only the last one is printed. */
export function liveTable(options: LiveOptions = {}): LiveTable & {
  /** Draws an update that is still waiting, for when a tight loop is followed by a call that blocks. */
  flush(): void;
} {
  const { output } = printSettings('liveTable', options);
  const { env } = detectTerminal(output);
  // Many versions of Zellij keep no history of what leaves a scroll region.
  const { pinned = env.ZELLIJ === undefined, ...printOptions } = options;
  checkOptions('liveTable', { pinned }, { pinned: is.boolean });
  const columns = new KeptColumns();
  const render = steadyRenderer(printOptions, columns);
  // Faulty options are reported now, and not by a later drawing.
  render([]);

  const pace = new Pace();
  const panel = {
    blocks: [] as Block[],
    wantsPinning: pinned,
    refit: () => unlessFaulty(renderBlocks),
  } satisfies Panel;
  const region = output.isTTY && env.TERM !== 'dumb' ? Region.join(output, panel) : undefined;
  let latest: TableInput | undefined;
  let isDone = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let cancelAtExit: (() => void) | undefined;

  function renderBlocks(): void {
    panel.blocks = render(latest!);
  }

  function draw(): void {
    clearTimeout(timer);
    timer = undefined;
    pace.time(() => {
      refreshSize(output);
      renderBlocks();
      region!.show(panel);
    });
  }

  /** Outside a call there is nobody to throw to, so the next call draws at once and meets the fault. */
  function unlessFaulty(step: () => void): void {
    try {
      step();
    } catch {
      pace.skipWait();
    }
  }

  function update(input: TableInput): void {
    if (isDone)
      throw new TableError('INVALID_CALL', 'liveTable: update() was called after done().');
    cancelAtExit ??= atExit(done);
    latest = input;
    columns.note(input);
    if (!region) return;
    const delay = pace.delay();
    if (delay === 0) draw();
    else timer ??= setTimeout(() => unlessFaulty(draw), delay);
  }

  function flush(): void {
    if (timer !== undefined && !isDone) draw();
  }

  function done(): void {
    if (isDone) return;
    isDone = true;
    clearTimeout(timer);
    cancelAtExit?.();
    try {
      refreshSize(output);
      if (latest !== undefined) renderBlocks();
    } finally {
      region?.finish(panel);
    }
    const lines = region ? [] : panel.blocks.flatMap((block) => block.lines);
    if (lines.length > 0) printWhole(output, `${lines.join('\n')}\n`);
  }

  return { update: update as LiveTable['update'], flush, done };
}
