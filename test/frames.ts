import { displayWidth, stripAnsi } from '@tablewright/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hostileText, rowsOf } from './arbitraries.js';

/** The different widths among the lines of a frame. */
export const lineWidths = (frame) => [
  ...new Set(frame.split('\n').map((line) => displayWidth(line))),
];

/** The characters of `text` that `output` lacks, counting repeats. White space does not count. */
export function missingFrom(output, text) {
  const left = new Map();
  for (const character of stripAnsi(output)) left.set(character, (left.get(character) ?? 0) + 1);
  return [...stripAnsi(text).replace(/\s/g, '')].filter((character) => {
    left.set(character, (left.get(character) ?? 0) - 1);
    return left.get(character) < 0;
  });
}

/** Whatever in the output could drive a terminal, other than colours, links and newlines. */
export const controlsIn = (output) =>
  output
    .replace(/\x1b\[[\d;]*m|\x1b\]8;;[^\x07\x1b]*(\x07|\x1b\\)|\n/g, '')
    .match(/[\p{Cc}\p{Cs}\u202e]/gu) ?? [];

/** Tests that any text leaves a renderer's frame rectangular and free of controls. */
export function testFrameHolds(renderer, options) {
  test(`any text keeps the frame with ${JSON.stringify(options)}`, () => {
    fc.assert(
      fc.property(rowsOf(hostileText), ([header, ...rows]) => {
        const frame = renderer.render({ header, rows }, options);
        expect(lineWidths(frame)).toHaveLength(1);
        expect(controlsIn(frame)).toEqual([]);
      }),
    );
  });
}
