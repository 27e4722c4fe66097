import { showControls } from '@tablewright/core';
import { checkLimit } from '@tablewright/core/internal';

/** What JSON allows as it is, but could drive a terminal, reverse text or end a line. */
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const NEEDS_CARE = /["\\\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;

/** Escaping takes many times the memory of the text. */
const MAX_LENGTH = 10_000_000;

const escapeUnsafe = (source: string) =>
  source.replace(UNSAFE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Makes a JSON string of a text. */
export type Quote = (text: string) => string;

/** A text as a JSON string, without its colours. */
export function quote(text: string): string {
  if (!NEEDS_CARE.test(text)) return `"${text}"`;
  return quoteExactly(text.length <= MAX_LENGTH ? withoutEscapes(text) : text);
}

/** A text as a JSON string that reads back the same. */
export function quoteExactly(text: string): string {
  if (!NEEDS_CARE.test(text)) return `"${text}"`;
  checkLimit('json: the length of a text that needs escaping', text.length, MAX_LENGTH);
  return escapeUnsafe(JSON.stringify(text));
}

export const withoutEscapes = (text: string): string =>
  text.includes('\x1b') ? showControls(text) : text;

/** A text that is JSON already, on one line and with its digits as they are. Any other is quoted. */
export function embed(text: string): string {
  if (NUMBER.test(text) || text === 'true' || text === 'false' || text === 'null') return text;
  if (text === '') return 'null';
  if (!/^\s*["[{]/.test(text)) return quote(text);
  checkLimit('json: the length of a text that needs escaping', text.length, MAX_LENGTH);
  try {
    JSON.parse(text);
  } catch {
    return quote(text);
  }
  // Within valid JSON, these can only be layout.
  return escapeUnsafe(text.trim().replace(/[\n\r][ \t]*|\t/g, ''));
}
