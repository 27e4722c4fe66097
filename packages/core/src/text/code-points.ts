import stringWidth from 'string-width';

// A code point that is a grapheme by itself has the kind `1 + its width`.
const NARROW = 2;
export const WIDE = 3;
/** May belong to the grapheme before it, as a combining mark does. */
export const JOINS = 4;
/** Also draws in what follows, as a zero-width joiner does. */
export const GLUES = 5;
/** Must not reach a terminal as it is. */
export const CONTROL = 6;

/** Controls, separators, lone surrogates, and the bidi controls that could turn a frame around. */
export const CONTROL_PATTERN = '[\\x00-\\x1f\\x7f-\\x9f\\u2028-\\u202e\\u2066\\u2067\\p{Cs}]';

let control: RegExp | undefined;
let segmenter: Intl.Segmenter | undefined;

export function firstGrapheme(text: string): string {
  segmenter ??= new Intl.Segmenter('en');
  return segmenter.segment(text).containing(0)!.segment;
}

/** The width of one grapheme: `string-width`, but Thai and Lao SARA AM always take a cell. */
export function graphemeWidth(grapheme: string, ambiguousIsNarrow: boolean): number {
  return stringWidth(grapheme.replace(/[\u0e33\u0eb3]/g, 'a'), { ambiguousIsNarrow });
}

/** Finds the kind of a code point by asking the segmenter, so it follows the engine's Unicode. */
export function classify(code: number, ambiguousIsNarrow: boolean): number {
  const character = String.fromCodePoint(code);
  control ??= new RegExp(CONTROL_PATTERN, 'u');
  if (control.test(character)) return CONTROL;
  // The commonest ranges are answered here, because the segmenter is slow to start.
  if (code < 0x7f || (ambiguousIsNarrow && isLatinOrFrame(code))) return NARROW;
  if ((code >= 0x4e00 && code <= 0x9fff) || (code >= 0xac00 && code <= 0xd7a3)) return WIDE;

  const isOne = (text: string) => firstGrapheme(text) === text;
  if (code === 0x200d || isOne(`${character}가`) || isOne(`क${character}क`)) return GLUES;
  if (isOne(`a${character}`) || isOne(character + character)) return JOINS;
  return 1 + graphemeWidth(character, ambiguousIsNarrow);
}

function isLatinOrFrame(code: number): boolean {
  return (code < 0x300 && code !== 0xad) || (code >= 0x2500 && code < 0x25a0) || code === 0x2026;
}
