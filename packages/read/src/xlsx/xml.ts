import { toBinaryString } from '../source/bytes.js';
import { textDecoder } from '../source/codecs.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Follows a document's elements, which are named without their prefixes. */
export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Faults that some libraries write, and that leave no doubt of what was meant. */
const HARMLESS = /^disallowed character\.|XML declaration must|"\]\]>" is disallowed/;
/** Likewise a reference to a control character or to half an emoji, which saxes leaves as it is. */
const FORBIDDEN_REFERENCE = 'malformed character entity.';

const resolveReferences = (text: string) =>
  text.replace(/&#(x[\da-f]+|\d+);/gi, (_, code) => String.fromCodePoint(Number(`0${code}`)));

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

function encodingOf(first: Uint8Array): string {
  const start = toBinaryString(first.subarray(0, 100));
  if (/^(?:\xff\xfe|<\0)/.test(start)) return 'utf-16le';
  if (/^(?:\xfe\xff|\0<)/.test(start)) return 'utf-16be';
  // A declaration that can be read so is not in UTF-16, whatever it says.
  return /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1] ?? 'utf-8';
}

/** Parses a document, and pauses after each chunk to give its length. */
export async function* parseXml(
  chunks: AsyncIterable<Uint8Array>,
  handler: XmlHandler,
): AsyncGenerator<number> {
  const parser = new (await import('saxes')).SaxesParser({ position: false, xmlns: false });
  let hasReferences = false;
  parser.fail = (message) => {
    if (message === FORBIDDEN_REFERENCE) hasReferences = true;
    else if (!HARMLESS.test(message)) throw new Error(message.replace(/\.$/, ''));
    return parser;
  };
  parser.on('opentag', ({ name, attributes }) => handler.open(withoutPrefix(name), attributes));
  parser.on('closetag', ({ name }) => handler.close?.(withoutPrefix(name)));
  parser.on('cdata', (text) => handler.text?.(text));
  parser.on('text', (text) => {
    handler.text?.(hasReferences ? resolveReferences(text) : text);
    hasReferences = false;
  });

  let decoder: ReturnType<typeof textDecoder> | undefined;
  for await (const chunk of chunks) {
    decoder ??= textDecoder(encodingOf(chunk));
    parser.write(decoder.decode(chunk, { stream: true }));
    yield chunk.length;
  }
  parser.close();
}

/** An attribute of the type `xsd:boolean`. */
export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';
