import { TableError } from '@tablewright/core';
import type { Origin } from '../messages.js';
import { concat, fromBinaryString, toBinaryString } from '../source/bytes.js';
import { strictUtf8, unfinished } from './utf8.js';

export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

export const WESTERN = 'windows-1252';

/** In bytes read as Latin-1: a well-formed UTF-8 character beyond ASCII, or else a stray byte. */
export const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** The UTF-8 of Western letters, punctuation and emoji, which Western text hardly spells by chance. */
const WESTERN_UTF8 = /([\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]|\xf0\x9f[\x80-\xbf]{2})/;

/** iconv-lite offers these, though they are no encodings of text. */
const NOT_TEXT = /^(?:hex|base64)$/i;

function standardDecoder(label: string) {
  try {
    return new TextDecoder(label.replace(/^latin[-_]/i, 'latin'), { ignoreBOM: true });
  } catch {
    return undefined;
  }
}

/**
 * A name means what it does in the WHATWG Encoding standard. Node's own decoders depart from that,
 * and lack the DOS code pages, so iconv-lite comes first. A bundle for a browser leaves it out.
 */
export async function loadDecoders(): Promise<(label: string) => Decoder | undefined> {
  const { default: iconv } = await import('iconv-lite');
  return (label) => {
    const standard = standardDecoder(label);
    const name = standard?.encoding ?? label;
    if (iconv?.encodingExists?.(name) && !NOT_TEXT.test(name)) {
      const decoder = iconv.getDecoder(name, { stripBOM: false });
      return {
        write: (bytes) => decoder.write(Buffer.from(bytes)),
        end: () => decoder.end() ?? '',
      };
    }
    return (
      standard && {
        write: (bytes) => standard.decode(bytes, { stream: true }),
        end: () => standard.decode(),
      }
    );
  };
}

/** Reads the Western code page, into which text in UTF-8 may have been pasted. */
export function decodeWestern(bytes: Uint8Array, western: Decoder): string {
  const parts = toBinaryString(bytes).split(WESTERN_UTF8);
  if (parts.length === 1) return western.write(bytes);
  const decoded = parts
    .map(fromBinaryString)
    .map((part, at) => (at % 2 ? strictUtf8(part) : western.write(part)));
  return decoded.join('');
}

/** Keeps back the end of a chunk, where that may begin a UTF-8 character. */
function tolerant(western: Decoder): Decoder {
  let rest: Uint8Array = new Uint8Array();
  return {
    write(chunk) {
      const bytes = concat([rest, chunk]);
      rest = bytes.subarray(bytes.length - unfinished(bytes));
      return decodeWestern(bytes.subarray(0, bytes.length - rest.length), western);
    },
    end: () => western.write(rest),
  };
}

/** An encoding that the user has given is followed to the letter. */
export async function decoderFor(
  encoding: string,
  isGiven: boolean,
  { name, notify, option }: Origin,
): Promise<Decoder> {
  const found = (await loadDecoders())(encoding);
  if (!found) {
    const message = `There is no encoding "${encoding}". Try utf-8, utf-16le, ${WESTERN} or shift_jis.`;
    throw new TableError('INVALID_OPTION', message);
  }
  const decoder = encoding === WESTERN && !isGiven ? tolerant(found) : found;
  const checked = (text: string) => {
    if (text.includes('\ufffd')) {
      notify(
        `${name} has bytes that are not ${encoding}, shown as \ufffd. Try another ${option('encoding')}.`,
        'encoding',
      );
    }
    return text;
  };
  return { write: (bytes) => checked(decoder.write(bytes)), end: () => checked(decoder.end()) };
}

/** Reads UTF-8 into which text from the Western code page has been pasted. */
export async function decodeMixed(
  bytes: Uint8Array,
  { name, notify, option }: Origin,
): Promise<string> {
  notify(
    `${name} has bytes that are not UTF-8, which were read as ${WESTERN}. If that is wrong, use ${option('encoding')}.`,
    'encoding',
  );
  const western = (await loadDecoders())(WESTERN)!;
  return toBinaryString(bytes).replace(BEYOND_ASCII, (found) => {
    const part = fromBinaryString(found);
    return strictUtf8(part) ?? western.write(part);
  });
}
