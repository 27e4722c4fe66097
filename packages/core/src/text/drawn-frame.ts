import { wrapAnyLine } from './cut.js';
import type { TextMeasurer } from './measurer.js';

/** Whether a text is a table that is already drawn: a corner and a rule, and then a vertical line. */
export const isDrawnFrame = (text: string) =>
  /^(\x1b\[[\d;]*m)*[┌-┏╒-╔╭+.](\x1b\[[\d;]*m)*[─━═=-].*\n(\x1b\[[\d;]*m)*[│┃║|]/.test(text);

/** Wraps a drawn frame as vertical strips, one under another, so that its lines stay together. */
export function wrapInStrips(text: string, width: number, measurer: TextMeasurer): string[] {
  const strips: string[][] = [];
  for (const line of text.split('\n')) {
    wrapAnyLine(line, width, measurer, 'character').forEach((piece, at) => {
      strips[at] ??= [];
      strips[at].push(piece);
    });
  }
  return strips.flat();
}
