import { longestAsciiWord } from './ascii.js';
import { indentOf, widestWordIn } from './breaks.js';
import { separateMarks } from './cut.js';
import { graphemeEnd } from './graphemes.js';
import type { TextMeasurer } from './measurer.js';
import { wordParts } from './word-parts.js';
import { forEachWord } from './words.js';

/** The width of the widest piece of a cell's text that must not be split, or `known` if that is more. */
export type MinWidth = (
  text: string,
  known: number,
  measurer: TextMeasurer,
  ascii?: boolean,
) => number;

export function visibleLines(text: string, measurer: TextMeasurer): string[] {
  const visible = separateMarks(text, measurer).text;
  return visible.includes('\n') ? visible.split('\n') : [visible];
}

export const widestWord: MinWidth = (text, known, measurer, ascii) => {
  if (text[0] !== ' ' && (ascii || measurer.isAscii(text))) return longestAsciiWord(text, known);
  for (const line of visibleLines(text, measurer))
    known = Math.max(known, indentOf(line) + widestWordIn(line, measurer));
  return known;
};

/** `required` can ask for less than the whole width of a part. */
export function widestWordPart(
  text: string,
  known: number,
  measurer: TextMeasurer,
  ascii?: boolean,
  required = (width: number) => width,
): number {
  if (ascii && text[0] !== ' ' && longestAsciiWord(text, known) === known) return known;
  for (const line of visibleLines(text, measurer)) {
    const indent = indentOf(line);
    forEachWord(line, (start, end) => {
      const word = line.slice(start, end);
      if (indent + measurer.width(word) <= known) return;
      for (const part of wordParts(word))
        known = Math.max(known, indent + required(measurer.width(part)));
    });
  }
  return known;
}

export const widestGrapheme: MinWidth = (text, known, measurer, ascii) => {
  if (ascii || measurer.isAscii(text)) return Math.max(known, text ? 1 : 0);
  for (const line of visibleLines(text, measurer)) {
    for (let start = 0, end = 0; start < line.length; start = end) {
      end = graphemeEnd(line, start);
      known = Math.max(known, measurer.width(line.slice(start, end)));
    }
  }
  return known;
};
