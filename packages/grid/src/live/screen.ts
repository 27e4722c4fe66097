import type { TextOutput } from '@tablewright/core';

/** An output that leads to a terminal. */
export interface Screen extends TextOutput {
  readonly rows?: number;
  readonly fd?: number;
  on?(event: 'resize', listener: () => void): unknown;
  off?(event: 'resize', listener: () => void): unknown;
  _refreshSize?(): void;
}

export const columnsOf = (screen: Screen): number => screen.columns || 80;

export const rowsOf = (screen: Screen): number => screen.rows || 24;

/** The outputs that lead to the same terminal. Standard output and standard error share one. */
export function outputsOf(screen: Screen): Screen[] {
  const { stdout, stderr } = globalThis.process ?? {};
  const outputs = screen === stdout || screen === stderr ? [stdout, stderr] : [screen];
  return outputs.filter(({ isTTY }) => isTTY);
}

/** Node learns of a new size only when the event loop turns, and not at all while it is suspended. */
export function refreshSize(screen: Screen): void {
  for (const output of outputsOf(screen)) output._refreshSize?.();
}

/** A way to keep lines on a screen, under all other output. */
export interface Placement {
  /** How many lines there is room for. */
  readonly room: number;
  show(lines: readonly string[]): void;
  /** Carries out a write of the program's own. */
  pass(text: string, write: () => unknown): unknown;
  /** Removes the lines, and prints others as ordinary output, which stays. */
  print(lines: readonly string[]): void;
  /** Is told, before the next `show`, that the lines are not where they were put. */
  invalidate(cause: 'resize' | 'resume'): void;
  /** Removes the lines, and gives the screen back. */
  close(): void;
}
