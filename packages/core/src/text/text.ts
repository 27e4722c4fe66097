import ansiRegex from 'ansi-regex';
import { TableError } from '../error.js';
import * as limits from '../limits.js';
import { checkOptions, is } from '../options.js';
import { describeValue } from '../value.js';
import { type BreakAt, type CutAt, truncateLine, wrapLine } from './cut.js';
import { graphemeEnd } from './graphemes.js';
import { revealControls, toLines } from './lines.js';
import {
  type MeasurerOptions,
  TextMeasurer,
  type TextOptions,
  textOptionValidators,
} from './measurer.js';
import { lineWidth } from './width.js';

export interface WrapOptions extends MeasurerOptions {
  /** Where lines break. The default is `word`. */
  at?: BreakAt;
}

export interface TruncateOptions extends TextOptions {
  /** Marks the cut. The default is `…`. */
  ellipsis?: string;
  /** Where text is left out. The default is `end`. */
  at?: CutAt;
}

let escapeSequences: RegExp | undefined;

function checkText(owner: string, text: unknown): void {
  if (typeof text === 'string') return;
  throw new TableError('INVALID_INPUT', `${owner}: expected a string, not ${describeValue(text)}.`);
}

/** The measurer for a public function, after checking its arguments. */
function measurerFor(owner: string, text: string, options: MeasurerOptions = {}, more = {}) {
  checkText(owner, text);
  checkOptions(owner, options, { ...textOptionValidators, markup: is.object, ...more });
  return new TextMeasurer(options);
}

function checkWidth(owner: string, width: number | undefined, least: number): void {
  if (Number.isInteger(width) && width! >= least && width! <= limits.width) return;
  checkOptions(owner, { width: width ?? null }, { width: is.integer(least, limits.width) });
}

/** How many terminal columns a text takes. */
export function displayWidth(text: string, options?: MeasurerOptions): number {
  const width = !options && typeof text === 'string' ? lineWidth(text) : -1;
  return width < 0 ? measurerFor('displayWidth', text, options).width(stripAnsi(text)) : width;
}

/** The characters of a text as a reader sees them: an emoji, or a letter with its marks, is one. */
export function splitGraphemes(text: string): string[] {
  checkText('splitGraphemes', text);
  const graphemes: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = graphemeEnd(text, start);
    graphemes.push(text.slice(start, end));
  }
  return graphemes;
}

/**
 * Any text as lines that are safe to print, at most `width` wide; `Infinity` breaks only at line
 * ends. Tabs are expanded, controls shown, and colours and links closed on each line.
 */
export function wrap(text: string, width: number, options?: WrapOptions): string[] {
  const measurer = measurerFor('wrap', text, options, { at: is.oneOf('word', 'character') });
  if (width !== Infinity) checkWidth('wrap', width, 1);
  return toLines(text, measurer).flatMap((line) =>
    measurer.width(line) > width ? wrapLine(line, width, measurer, options?.at) : line,
  );
}

/** The text made safe as by `wrap`, with each line that is wider than `width` cut short. */
export function truncate(text: string, width: number, options?: TruncateOptions): string {
  const measurer = measurerFor('truncate', text, options, {
    ellipsis: is.string,
    at: is.oneOf('start', 'middle', 'end'),
  });
  checkWidth('truncate', width, 0);
  return toLines(text, measurer)
    .map((line) =>
      measurer.width(line) > width
        ? truncateLine(line, width, measurer, options?.ellipsis, options?.at)
        : line,
    )
    .join('\n');
}

/** Adds spaces to make a line `width` wide. When centring, an odd space goes to the right. */
export function pad(
  line: string,
  width: number,
  align: 'left' | 'center' | 'right' = 'left',
  options?: TextOptions,
): string {
  checkWidth('pad', width, 0);
  const gap = Math.max(0, width - displayWidth(line, options));
  const before = align === 'left' ? 0 : align === 'right' ? gap : gap >> 1;
  return ' '.repeat(before) + line + ' '.repeat(gap - before);
}

/** The text without its ANSI escape sequences, for file formats. */
export function stripAnsi(text: string): string {
  checkText('stripAnsi', text);
  if (!text.includes('\x1b') && !text.includes('\x9b')) return text;
  escapeSequences ??= ansiRegex();
  return text.replace(escapeSequences, '');
}

/** The text without colours and links, and with every control but tabs and line ends made visible. */
export function showControls(text: string): string {
  return revealControls(text, false);
}
