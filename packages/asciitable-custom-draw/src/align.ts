import { type OptionRule, pad, rule, truncate } from '@tablewright/core';

/**
 * Pads one line to the column's `width`. `length` is the line's measured width, and `strict` says
 * that no markup is being passed over. The result is used as it is.
 */
export type Aligner = (text: string, width: number, length: number, strict: boolean) => string;

/** Names ignore case, and an unknown one means `auto`: numbers right and other text left. */
export type Alignment = 'auto' | 'left' | 'right' | 'center' | 'justify' | (string & {}) | Aligner;

export interface Measuring {
  /** Colours never take room, so this only tells an aligner that the text may hold them. */
  allowANSI?: boolean;
  /** HTML tags take no room, and wrapping keeps them whole. */
  allowHTML?: boolean;
  /** Measures text, in place of the width engine. */
  cbCount?: (text: string) => number;
}

export const alignmentRule: OptionRule = rule.either(rule.string, rule.function);

const NUMBER = /^-?\p{Nd}+(?:[.,]\p{Nd}+)*[%\p{L}\p{Nd}_]?$/u;

export function align(
  how: Alignment,
  line: string,
  length: number,
  width: number,
  measuring: Measuring,
): string {
  const strict = !(measuring.allowANSI || measuring.allowHTML || measuring.cbCount);
  if (typeof how === 'function') return callAligner(how, line, length, width, strict);
  const gap = Math.max(0, width - length);
  switch (how.toLowerCase()) {
    case 'left':
      return line + ' '.repeat(gap);
    case 'right':
      return ' '.repeat(gap) + line;
    case 'center':
      return ' '.repeat(Math.ceil(gap / 2)) + line + ' '.repeat(Math.floor(gap / 2));
    case 'justify':
      return justify(line, gap, measuring);
    default:
      return align(NUMBER.test(line) ? 'right' : 'left', line, length, width, measuring);
  }
}

function callAligner(
  aligner: Aligner,
  line: string,
  length: number,
  width: number,
  strict: boolean,
): string {
  try {
    return String(aligner(line, width, length, strict));
  } catch {
    return pad(truncate('CB-ERR', width), width);
  }
}

/** Shares the gap among the spaces between words, the earlier ones taking the remainder. */
function justify(line: string, gap: number, { allowHTML }: Measuring): string {
  // A space inside a tag takes no room, so it is no gap between words.
  const visible = line.match(allowHTML ? /(?:<[^<>]*>|[^ ])+/g : /[^ ]+/g) ?? [];
  if (gap === 0 || visible.length < 2) return line + ' '.repeat(gap);
  let spare = gap + line.length - visible.join('').length;
  return visible.reduce((joined, word, turn) => {
    const spaces = Math.ceil(spare / (visible.length - turn));
    spare -= spaces;
    return joined + ' '.repeat(spaces) + word;
  });
}
