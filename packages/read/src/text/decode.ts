import type { Origin } from '../messages.js';
import { concat } from '../source/bytes.js';
import type { Source } from '../source/source.js';
import type { Decoder } from './code-pages.js';
import { encodingOf } from './signature.js';
import { strictUtf8, unfinished } from './utf8.js';

const codePages = () => import('./code-pages.js');
/** ISO-2022-JP is all ASCII, and is known by how it shifts to Japanese. */
const shiftsToJapanese = (text: string) => text.includes('\x1b') && /\x1b\$[@B]/.test(text);

/** Turns a source's bytes into text, settling on an encoding once for all readings. */
export class Decoding {
  /** What to add to an error in the text, once its encoding has been guessed. */
  doubt = '';
  #encoding: string | undefined;

  constructor(
    private readonly source: Pick<Source, 'read'>,
    private readonly given: string | undefined,
    private readonly origin: Origin,
  ) {}

  async *read(): AsyncGenerator<string> {
    let decoder: Decoder | undefined;
    let rest: Uint8Array = new Uint8Array();
    let first = true;
    for await (const chunk of this.source.read()) {
      if (first) {
        this.#encoding ??= encodingOf(chunk, this.given, this.origin);
        decoder = await this.#decoder();
        first = false;
      }
      if (decoder) {
        yield decoder.write(chunk);
        continue;
      }
      const bytes = rest.length > 0 ? concat([rest, chunk]) : chunk;
      const whole = bytes.subarray(0, bytes.length - unfinished(bytes));
      rest = bytes.subarray(whole.length);
      const text = strictUtf8(whole);
      // Only ASCII has a character for each byte.
      if (text?.length === whole.length && (this.#encoding || !shiftsToJapanese(text))) yield text;
      else {
        decoder = await this.#settle(whole, text);
        yield decoder ? decoder.write(bytes) : (text ?? (await this.#mixed(whole)));
      }
    }
    if (!decoder && rest.length > 0) {
      decoder = await this.#settle(rest, undefined);
      yield decoder ? decoder.write(rest) : await this.#mixed(rest);
    }
    yield decoder?.end() ?? '';
  }

  /** A decoder, unless the text is UTF-8 or may yet prove to be. */
  async #decoder(): Promise<Decoder | undefined> {
    const encoding = this.#encoding;
    if (encoding === undefined || /^utf-?8(-?(sig|bom))?$/i.test(encoding)) return undefined;
    return (await codePages()).decoderFor(encoding, this.given !== undefined, this.origin);
  }

  /** All encodings left agree on ASCII, so the first bytes beyond it decide, however late. */
  async #settle(bytes: Uint8Array, asUtf8: string | undefined): Promise<Decoder | undefined> {
    if (asUtf8 !== undefined)
      this.#encoding ??= asUtf8.length === bytes.length ? 'iso-2022-jp' : 'utf-8';
    else if (this.#encoding === undefined) {
      this.#encoding = await (await import('./guess.js')).guessEncoding(bytes, this.origin);
      this.doubt = `It was read as ${this.#encoding}; if that is wrong, use ${this.origin.option('encoding')}.`;
    }
    return this.#decoder();
  }

  async #mixed(bytes: Uint8Array): Promise<string> {
    return (await codePages()).decodeMixed(bytes, this.origin);
  }
}
