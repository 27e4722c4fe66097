import { HANGUL_SYLLABLE, propertiesOf } from './code-points.js';
import { graphemeEnd } from './graphemes.js';

/** Hyphens, dashes, a zero-width space, and what ends a word or clause in Tibetan and other scripts. */
const BREAKS_AFTER =
  /[\xad\u0964\u0965\u0f0b\u0f0d-\u0f11\u104a\u104b\u1361\u17d4\u17d5\u200b\u2010\u2012-\u2014]/;
/** Closing punctuation, small kana, signs of length and repetition, and no-break spaces. */
const NEVER_STARTS =
  /[!"%'),-/:;?\]}\xa0\xb0\u200b-\u2014\u2019\u201d\u2025\u2026\u202f\u2060\u3001-\u3005\u3009\u300b\u300d\u300f\u3011\u3015\u3017\u301c\u3041\u3043\u3045\u3047\u3049\u3063\u3083\u3085\u3087\u309b-\u309e\uff61\uff63-\uff70]/;
/** Opening punctuation, currency signs, and no-break spaces. */
const NEVER_ENDS =
  /["$'([{\xa0-\xa5\u2018\u201c\u202f\u2060\u20ac\u3008\u300a\u300c\u300e\u3010\u3014\u3016\uff62\uffe5]/;
/** The spaces of typography, but for those that do not break. */
const BREAKING_SPACE = /[\u2000-\u2006\u2008-\u200a\u205f\u3000]/;
/** A space after opening punctuation or before closing punctuation, where that stands by itself. */
const TIED_SPACE = /(?<=(^| )[([{«]) (?! )|(?<! ) [!),./:;?\]}»]+( |$)/y;

/** Whether a line breaks at this space only if it can at no other: French `est-il ?` stays together. */
export function isTiedSpace(text: string, at: number): boolean {
  TIED_SPACE.lastIndex = at;
  return TIED_SPACE.test(text);
}

/**
 * Calls `visit` for each run of text that a line should not break within: the parts of UAX #14 that
 * matter in a cell. Spaces between words belong to none, unless they carry a mark.
 */
export function forEachWord(text: string, visit: (start: number, end: number) => void): void {
  let start = 0;
  for (let at = 0, before = 0; at < text.length; ) {
    const code = text.codePointAt(at)!;
    const next = code < 0x300 && text.charCodeAt(at + 1) < 0x300 ? at + 1 : graphemeEnd(text, at);
    const isSpace =
      (code === 0x20 || (code >= 0x2000 && code <= 0x3000 && BREAKING_SPACE.test(text[at]!))) &&
      next === at + 1;
    if (at > start && (isSpace || breaksBetween(before, code))) {
      visit(start, at);
      start = at;
    }
    if (isSpace) start = next;
    before = code;
    at = next;
  }
  if (text.length > start) visit(start, text.length);
}

function breaksBetween(before: number, after: number): boolean {
  if (before < 0x964 && before !== 0xad && after < 0x2e80) return false;
  if (isHan(before) && isHan(after)) return true;
  const [last, first] = [folded(before), folded(after)];
  // An en dash or a figure dash before a digit is a minus, or stands in a range or a number.
  if ((before === 0x2012 || before === 0x2013) && /\d/.test(first)) return false;
  const mayBreak = isIdeographic(before) || isIdeographic(after) || BREAKS_AFTER.test(last);
  return (
    mayBreak && !NEVER_ENDS.test(last) && !NEVER_STARTS.test(first) && !BREAKS_AFTER.test(first)
  );
}

/** Fullwidth signs break as their ASCII twins do, and katakana as hiragana. */
function folded(code: number): string {
  if (code > 0xff00 && code < 0xff5f) code -= 0xfee0;
  else if (code > 0x30a0 && code < 0x30ff) code -= 0x60;
  return String.fromCodePoint(code);
}

const isHan = (code: number) => code >= 0x4e00 && code <= 0x9fff;

/** Chinese, Japanese and emoji, which break anywhere. Korean breaks at its spaces, and digits never. */
function isIdeographic(code: number): boolean {
  if (code < 0x2e80 || (code >= 0xff10 && code <= 0xff19)) return false;
  const properties = propertiesOf(code);
  return (properties & 3) === 2 ? properties < HANGUL_SYLLABLE : code > 0xff60 && code < 0xffa0;
}
