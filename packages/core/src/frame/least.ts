import { longestAsciiWord } from '../text/ascii.js';
import { forEachWord } from '../text/breaks.js';
import { separateMarks } from '../text/cut.js';
import { partWords } from '../text/joints.js';
import type { Ruler } from '../text/ruler.js';

/** The width of the widest piece of a cell's text that must not be split, or `known` if that is more. */
export type LeastWidth = (text: string, known: number, ruler: Ruler, ascii?: boolean) => number;

const visibleLines = (text: string, ruler: Ruler) =>
  text.split('\n').map((line) => separateMarks(line, ruler).text);

export const widestWord: LeastWidth = (text, known, ruler, ascii) => {
  if (ascii || ruler.isAscii(text)) return longestAsciiWord(text, known);
  for (const line of visibleLines(text, ruler)) {
    forEachWord(line, ruler, (start, end) => {
      known = Math.max(known, ruler.width(line.slice(start, end)));
    });
  }
  return known;
};

export const widestWordPart: LeastWidth = (text, known, ruler) => {
  for (const line of visibleLines(text, ruler)) known = widestWord(partWords(line), known, ruler);
  return known;
};

export const widestGrapheme: LeastWidth = (text, known, ruler, ascii) => {
  if (ascii || ruler.isAscii(text)) return Math.max(known, text ? 1 : 0);
  for (const line of visibleLines(text, ruler)) {
    for (let start = 0, end = 0; start < line.length; start = end) {
      end = ruler.meter.graphemeEnd(line, start);
      known = Math.max(known, ruler.width(line.slice(start, end)));
    }
  }
  return known;
};
