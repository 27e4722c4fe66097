import type { MeasuredFrame } from '../../frame/measured-frame.js';
import { isTruncated } from '../../model/cells.js';
import { isNumericColumn } from '../../model/numeric.js';
import { TextMeasurer } from '../../text/measurer.js';
import { type MinWidth, widestWordPart } from '../../text/min-width.js';
import { sum } from '../arithmetic.js';
import { type Bounds, boundsOf } from './bounds.js';
import { type SampledCell, sampleColumn, typicalWidth } from './sample.js';

const LEGIBLE_WIDTH = 4;
/** A column that may be cut still shows this much. */
const TRUNCATED_WIDTH = 8;
/** A value up to this wide, such as `3 days ago`, should not wrap. */
export const SHORT_WIDTH = 12;
/** A word wider than this, such as a hash, may be split rather than the table. */
export const LONG_WORD = 24;
/** What such a word gets at least. */
const SPLIT_WIDTH = 16;
/** A date or time is at most this wide. */
const DATE_WIDTH = 32;
/** A column of sentences is readable at a quarter of their width, within these. */
const MIN_PROSE_WIDTH = 8;
const MAX_PROSE_WIDTH = 16;
/** It also holds two average words, unless half its width is less. */
const TWO_WORDS = 11;

/**
 * Ways of laying out the columns, in order: each is at least as wide as the one before. Only a
 * nested table's width depends on the room.
 */
export interface Minimums {
  /** Holds each grapheme, even past a column's maximum. */
  readonly graphemes: readonly number[];
  /** Shows a few letters of a word on each line. */
  readonly legible: readonly number[];
  /** Splits no number. */
  readonly numbers: readonly number[];
  /** Splits words only between their parts, unless they are very long. */
  readonly words: readonly number[];
  /** Does the same for spanning cells. */
  readonly spannedWords: readonly number[];
  /** Gives sentences more than a word a line, and wraps no dates. */
  readonly sentences: readonly number[];
  /** Wraps no column of short values. */
  readonly unwrappedValues: readonly number[];
  /** Cuts none either. */
  readonly shortValues: readonly number[];
}

/** The widths that a table's columns can have. All but the unwrapped ones are worked out on demand. */
export class ColumnWidths {
  readonly bounds: Bounds;
  readonly measurer: TextMeasurer;
  /** The width left for text. */
  readonly room: number;
  /** Widths that wrap nothing, unless a column's own maximum does. */
  readonly unwrapped: readonly number[];

  readonly #samples: SampledCell[][] = [];
  #minimums: Minimums | undefined;

  constructor(
    readonly frame: MeasuredFrame,
    readonly maxWidth: number,
  ) {
    this.bounds = boundsOf(frame, maxWidth);
    this.measurer = new TextMeasurer(frame.design.text);
    this.room = maxWidth - frame.overhead;
    const { min, max } = this.bounds;
    const start = max.some((limit) => limit < Infinity) ? this.#graphemes() : min;
    this.unwrapped = frame.natural.widths(this.widen(start, frame.reservedWidths()), max);
  }

  fits(widths: readonly number[]): boolean {
    return sum(widths) <= this.room;
  }

  /** The widths, each widened toward what is wanted as far as its maximum allows. */
  widen(widths: readonly number[], wanted: readonly number[], max = this.bounds.max): number[] {
    return widths.map((width, at) => Math.max(width, Math.min(wanted[at] ?? 0, max[at]!)));
  }

  sample(column: number): SampledCell[] {
    this.#samples[column] ??= sampleColumn(this.frame, column, this.measurer);
    return this.#samples[column];
  }

  get minimums(): Minimums {
    this.#minimums ??= this.#measureMinimums();
    return this.#minimums;
  }

  #graphemes(): number[] {
    const wideCharacters = this.frame.reservedWidths().map(() => 2);
    return this.frame.narrowest().widths(this.widen(this.bounds.min, wideCharacters));
  }

  #measureMinimums(): Minimums {
    const { frame, bounds, room } = this;
    const { columns, body } = frame.table;
    const measured = frame.minimum(widestRequiredPart);
    const parts = measured.columns;
    const uncut = bounds.max.map((limit, at) => {
      if (isTruncated(columns[at]!)) return Math.min(limit, TRUNCATED_WIDTH);
      // A nested table that must be split in any case leaves half the room to its neighbours.
      return parts[at]! > Math.max(room, LONG_WORD) ? Math.min(limit, room >> 1) : limit;
    });
    const samples = parts.map((width, at) =>
      width < frame.natural.columns[at]! ? this.sample(at) : [],
    );
    const values = samples.map((cells) => cells.filter((cell) => !cell.isHeader));

    const graphemes = this.#graphemes();
    let widths = graphemes;
    const next = (wanted: (part: number, at: number) => number, max: readonly number[] = uncut) => {
      widths = this.widen(widths, parts.map(wanted), max);
      return widths;
    };
    const legible = next((part) => Math.min(part, LEGIBLE_WIDTH));
    const numbers = next((part, at) => {
      const widest = frame.bodyWidths[at]!;
      // Single words on the right are taken for numbers, which saves reading them all again.
      const isNumeric =
        (columns[at]!.align === 'right' && part >= widest) || isNumericColumn(body, at);
      return isNumeric ? Math.max(part, widest) : 0;
    });
    const words = next((part, at) => samples[at]!.reduce(ideographsWidth, part));
    const spanned = measured.widths(words, uncut);
    const shortWidth = (_: number, at: number) =>
      typicalWidth(values[at]!) > SHORT_WIDTH ? 0 : widestWithin(values[at]!, SHORT_WIDTH);
    return {
      graphemes,
      legible,
      numbers,
      words,
      spannedWords: next((_, at) => spanned[at]!),
      sentences: next((_, at) => readableWidth(values[at]!)),
      unwrappedValues: next(shortWidth),
      shortValues: next(shortWidth, bounds.max),
    };
  }
}

const requiredFor = (wordWidth: number) => (wordWidth > LONG_WORD ? SPLIT_WIDTH : wordWidth);

const widestRequiredPart: MinWidth = (text, known, measurer, ascii) =>
  widestWordPart(text, known, measurer, ascii, requiredFor);

/** Chinese and Japanese may break after any character, but cannot be read that way. */
const ideographsWidth = (known: number, { text, width }: SampledCell) =>
  /[\u3040-\u9fff]/.test(text) ? Math.max(known, Math.min(width, SHORT_WIDTH)) : known;

const widestWithin = (cells: readonly SampledCell[], limit: number) =>
  Math.max(0, ...cells.map(({ width }) => (width > limit ? 0 : width)));

/** It has a time of day, or a year and another number. */
const isDate = ({ text, width }: SampledCell) =>
  width <= DATE_WIDTH && /\d:\d\d|\d\D+\d{4}\b/.test(text);

function readableWidth(values: readonly SampledCell[]): number {
  if (values.filter(isDate).length > values.length / 2) return widestWithin(values, DATE_WIDTH);
  const width = typicalWidth(values);
  // A value without spaces, such as an address, reads badly when it is broken at every sign.
  const lines = values.some(({ text }) => /[ \u3000-\u9fff]/.test(text)) ? 4 : 1;
  const wanted = Math.max(MIN_PROSE_WIDTH, Math.min(TWO_WORDS, width / 2), width / lines);
  return Math.min(width, MAX_PROSE_WIDTH, Math.ceil(wanted));
}
