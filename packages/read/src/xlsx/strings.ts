import type { Archive } from './archive.js';
import { plainStrings } from './shortcuts.js';
import type { XmlHandler } from './xml.js';

/** A character that XML cannot hold is written as `_x000D_`, and such an underscore as `_x005F_`. */
export const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number(`0x${code}`)))
    : text;

/** Gathers a string from its runs of text, without the phonetic guides of Japanese. */
export class StringReader implements XmlHandler {
  #string = '';
  #run: string | undefined;
  #isGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.#isGuide = true;
    else if (name === 't' && !this.#isGuide) this.#run = '';
  }

  text(text: string): void {
    if (this.#run !== undefined) this.#run += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#isGuide = false;
    else if (name === 't') {
      this.#string += unescaped(this.#run ?? '');
      this.#run = undefined;
    }
  }

  /** Gives the string so far, and begins another. */
  take(): string {
    const string = this.#string;
    this.#string = '';
    return string;
  }
}

export async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const reader = new StringReader();
  await archive.parse(path, {
    shortcut: plainStrings,
    open: (name) => reader.open(name),
    text: (text) => reader.text(text),
    close: (name) => (name === 'si' ? strings.push(reader.take()) : reader.close(name)),
  });
  return strings;
}
