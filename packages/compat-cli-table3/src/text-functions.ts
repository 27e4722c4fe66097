// The functions on text that programs take from `cli-table3/src/utils`.
import { displayWidth } from '@tablewright/core';
import { cutLine } from './text/cut.js';
import { encloseLines, inLink } from './text/styles.js';
import { wrapAtCharacters, wrapAtWords } from './text/wrap.js';

/** The width of the widest line. */
export function strlen(text: unknown): number {
  return String(text)
    .split('\n')
    .reduce((widest, line) => Math.max(widest, displayWidth(line)), 0);
}

export function repeat(text: string, count: number): string {
  return String(text).repeat(Math.max(0, count));
}

export function pad(text: string, width: number, fill: string, align?: string): string {
  const gap = Math.max(0, width - strlen(text));
  const before = align === 'right' ? gap : align === 'center' ? gap >> 1 : 0;
  return repeat(fill, before) + text + repeat(fill, gap - before);
}

export function truncate(text: string, width: number, ellipsis?: string): string {
  return strlen(text) <= width ? text : cutLine(String(text), Math.max(0, width), ellipsis || '…');
}

export function wordWrap(width: number, text: string, atWords = true): string[] {
  const lines = text.split('\n');
  return atWords ? wrapAtWords(lines, width) : wrapAtCharacters(lines, width, width);
}

/** Closes the colours at the end of each line, and opens them again on the next. */
export function colorizeLines(lines: readonly string[]): string[] {
  return [...encloseLines(lines)];
}

export function hyperlink(url: string | undefined, text: string): string {
  return inLink(text, url || text);
}
