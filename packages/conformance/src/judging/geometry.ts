import { displayWidth } from '@tablewright/core';
import type { Distance } from '../fixtures/fixture.js';
import type { Sighting, View } from '../views/view.js';

// Each judge gives what is wrong, or nothing. Borders are never looked at, only where words stand.

/** The words of a picture that a renderer must show. */
export const wordsOf = (picture: string): string[] => picture.match(/[a-z\d]{3,}/gi) ?? [];

const lineWidths = ({ text }: View) => text.split('\n').map((line) => displayWidth(line));

export const hasEvenLines = (view: View): boolean => new Set(lineWidths(view)).size === 1;

export function sight(view: View, word: string): Sighting {
  const sighting = view.find(word);
  if (!sighting) throw new Error(`"${word}" is missing from the output`);
  return sighting;
}

export function judgeFit(view: View, width: number): string | undefined {
  const widest = Math.max(...lineWidths(view));
  return widest > width
    ? `No line should be wider than ${width}, but one is ${widest}.`
    : undefined;
}

export function judgeDistance(
  { from, to, range, grown, says }: Distance,
  view: View,
  control: View,
): string | undefined {
  const measure = (within: View) => sight(within, to[0])[to[1]] - sight(within, from[0])[from[1]];
  const found = measure(view) - (grown ? measure(control) : 0);
  if (found >= range[0] && found <= range[1]) return undefined;
  return `${says}, but ${grown ? 'it moves by' : 'the distance between them is'} ${found}.`;
}

/** Whether the words stand in the rows and columns that they have in the picture. */
export function judgeGrid(picture: string, view: View): string | undefined {
  const words = picture
    .split('\n')
    .flatMap((line, row) =>
      line
        .split('|')
        .flatMap((text, column) =>
          wordsOf(text).map((word) => ({ word, row, column, ...sight(view, word) })),
        ),
    );
  const relation = (order: number, less: string, same: string, more: string) =>
    [less, same, more][Math.sign(order) + 1];

  for (const first of words) {
    for (const second of words) {
      const across = Number(first.left >= second.right) - Number(first.right <= second.left);
      const wrong =
        Math.sign(first.line - second.line) !== Math.sign(first.row - second.row)
          ? relation(first.row - second.row, 'above', 'in the same row as', 'below')
          : across !== Math.sign(first.column - second.column) &&
            relation(first.column - second.column, 'left of', 'in the same column as', 'right of');
      if (wrong) return `"${first.word}" should be ${wrong} "${second.word}".`;
    }
  }
  return undefined;
}
