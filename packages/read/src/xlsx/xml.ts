import { toBinaryString } from '../source/bytes.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Follows a document's elements, which are named without their prefixes. */
export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  readonly shortcut?: Shortcut;
}

/** A quicker way to read an element that follows another of its name. */
export interface Shortcut {
  readonly element: string;
  /** Gives where the element ends, or `start` if it must be parsed. */
  read(xml: string, start: number, handler: XmlHandler): number;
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
  let lastClosed = '';
  parser.on('closetag', ({ name }) => {
    lastClosed = name;
    handler.close?.(withoutPrefix(name));
  });
  parser.on('cdata', (text) => handler.text?.(text));
  parser.on('text', (text) => {
    handler.text?.(hasReferences ? resolveReferences(text) : text);
    hasReferences = false;
  });

  function writeWith(shortcut: Shortcut, xml: string): void {
    const endTag = `</${shortcut.element}>`;
    let at = 0;
    for (let tag = xml.indexOf(endTag); tag >= 0; tag = xml.indexOf(endTag, at)) {
      parser.write(xml.slice(at, tag));
      lastClosed = '';
      parser.write(endTag);
      at = tag + endTag.length;
      // Within a comment or CDATA, it was no tag.
      if (lastClosed !== shortcut.element) continue;
      for (let start = -1; at > start; at = shortcut.read(xml, start, handler)) start = at;
    }
    parser.write(xml.slice(at));
  }

  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const xml = decoder.decode(chunk, { stream: true });
    if (handler.shortcut) writeWith(handler.shortcut, xml);
    else parser.write(xml);
    yield chunk.length;
  }
  parser.close();
}

/** An attribute of the type `xsd:boolean`. */
export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';
