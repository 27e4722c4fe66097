import { stripAnsi } from '@tablewright/core';
import type { Settings } from '../options.js';

const UNCLEAN = /[^ -~]|^ | $| {2}/;
const BINARY = /[\x00-\x08\x0b\x0c\x0e-\x1f]/;
const COLOR = /(\x1b\[[\d;:]*m)/g;
/** Category C, but for white space, and for the joiners and tags that emoji and some scripts need. */
const UNPRINTABLE = /(?![\p{White_Space}\u200c\u{e0020}-\u{e007f}]|\u200d)\p{C}/gu;
const NUMBER = /^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)$/i;
const BINARY_SAMPLE = 100;

/** Text as one trimmed line with single spaces. Nothing is left that could drive a terminal. */
export function cleanLine(text: string, color = false): string {
  if (!UNCLEAN.test(text)) return text;
  const pieces = color ? text.split(COLOR) : [text];
  return pieces
    .map((piece, at) => (at % 2 ? piece : stripAnsi(piece).replace(UNPRINTABLE, '')))
    .join('')
    .replace(/\p{White_Space}+/gu, ' ')
    .trim();
}

/** A cell's text as it is shown, with its colours if they are wanted. */
export function cleanCell(text: string, { binaryFilter, binaryString, color }: Settings): string {
  return cleanLine(binaryFilter && isBinary(text) ? binaryString : text, color);
}

/** The same, but with its line breaks. */
export function cleanLines(text: string, settings: Settings): string {
  if (settings.binaryFilter && isBinary(text)) return cleanCell(text, settings);
  const lines = text.trim().split(/\r\n?|[\n\u2028\u2029]/);
  return lines.map((line) => cleanLine(line, settings.color)).join('\n');
}

function isBinary(text: string): boolean {
  return BINARY.test(text) && BINARY.test(text.replace(COLOR, '').slice(0, BINARY_SAMPLE));
}

export const looksLikeNumber = (text: string): boolean => NUMBER.test(text);
