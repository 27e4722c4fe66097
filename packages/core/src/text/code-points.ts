import { LETTERS, PROPERTIES, RUN_LENGTHS, RUN_PROPERTIES } from './unicode-data.js';

// The properties of a code point are one byte. Its high half is a category of UAX #29.
export const CATEGORY = 0xf0;
export const PICTOGRAPH = 0x10;
export const CONSONANT = 0x20;
export const HANGUL_SYLLABLE = 0x30;
/** Joins nothing, but is safe to print, as a zero-width space is. */
export const FORMAT = 0x40;
/** Code points of the categories before this one never join each other. */
export const EXTEND = 0x50;
export const LINKER = 0x60;
export const ZERO_WIDTH_JOINER = 0x70;
export const SPACING_MARK = 0x80;
export const PREPEND = 0x90;
export const LEADING_JAMO = 0xa0;
export const VOWEL_JAMO = 0xb0;
export const TRAILING_JAMO = 0xc0;
export const REGIONAL_INDICATOR = 0xd0;
/** Must not reach a terminal as it is. */
export const CONTROL = 0xe0;

/** Two bits say what it does to the width of a longer grapheme. */
export const EFFECT = 0x0c;
export const ADDS_WIDTH = 0x04;
export const WIDE_WITH_SELECTOR = 0x08;
export const WIDE_WITH_SELECTOR_OR_TONE = 0x0c;

/** The last two bits are its own width, where 3 stands for East Asian Ambiguous. */
export function widthIn(properties: number, ambiguousWidth: number): number {
  return (properties & 3) === 3 ? ambiguousWidth : properties & 3;
}

/** The first two planes, which have nearly all the variety, are kept once looked up. */
const TABLE_SIZE = 0x20000;
const BASE = 26;

let table: Uint8Array | undefined;
let runEnds: number[] | undefined;

export function propertiesOf(code: number): number {
  table ??= new Uint8Array(TABLE_SIZE);
  if (code >= TABLE_SIZE) return search(code);
  table[code] ||= search(code);
  return table[code]!;
}

/** A short run meets few characters, so finding them costs less than filling the table. */
function search(code: number): number {
  runEnds ??= readRunEnds();
  let low = 0;
  for (let high = runEnds.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (code < runEnds[middle]!) high = middle;
    else low = middle + 1;
  }
  return PROPERTIES[LETTERS.indexOf(RUN_PROPERTIES[low]!)]!;
}

function readRunEnds(): number[] {
  const ends = [];
  for (let at = 0, end = 0, higher = 0; at < RUN_LENGTHS.length; at++) {
    const digit = LETTERS.indexOf(RUN_LENGTHS[at]!);
    higher = higher * BASE + (digit % BASE);
    if (digit >= BASE) continue;
    end += higher + 1;
    higher = 0;
    ends.push(end);
  }
  return ends;
}
