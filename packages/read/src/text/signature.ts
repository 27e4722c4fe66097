import { notText, refuseBinary } from '../formats.js';
import type { Origin } from '../messages.js';
import { toBinaryString } from '../source/bytes.js';

const byteOrderMarks = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

const SAMPLE_BYTES = 4096;

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** The encoding of the first bytes, if they or the user name one. Throws if they are not text. */
export function encodingOf(
  first: Uint8Array,
  given: string | undefined,
  { name, option }: Origin,
): string | undefined {
  const bytes = toBinaryString(first.subarray(0, SAMPLE_BYTES));
  const marked = byteOrderMarks.find(([mark]) => bytes.startsWith(mark));
  if (marked || given !== undefined) return marked?.[1] ?? given;

  refuseBinary(bytes, name);
  const controls = count(bytes, /[\0-\x06\x0e-\x19]/g);
  if (controls === 0) return undefined;
  const unmarked = ['utf-16le', 'utf-16be'].find((encoding) => isUtf16(first, encoding));
  if (unmarked) return unmarked;
  // Text may hold a stray control, or fields padded with NUL, but no mixture of them.
  const kinds = new Set(bytes.match(/[\0-\x06\x0e-\x19]/g)).size;
  if (controls > bytes.length / 50 && (kinds > 2 || !/[\n\r]/.test(bytes))) {
    throw notText(name, `If it is text after all, name its encoding with ${option('encoding')}`);
  }
  return undefined;
}

/** Whether the bytes, read as UTF-16, hold a fair share of ASCII and no controls. */
function isUtf16(first: Uint8Array, encoding: string): boolean {
  const text = new TextDecoder(encoding).decode(first.subarray(0, SAMPLE_BYTES), { stream: true });
  return count(text, /[\t\n\r -~]/g) > text.length / 4 && !/[\0-\x06\x0e-\x19]/.test(text);
}
