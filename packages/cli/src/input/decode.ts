import { isAscii, isUtf8 } from 'node:buffer';
import type { Notify } from '../terminal/messages.js';
import { encodingOf } from './signature.js';
import type { Readable } from './source.js';

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const codePages = () => import('./code-pages.js');

/** How many bytes at the end begin a UTF-8 character that the next chunk completes. */
function unfinished(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

/** Turns a source's bytes into text, settling on an encoding once for all readings. */
export class Decoding {
  #encoding: string | undefined;

  constructor(
    private readonly source: Readable,
    private readonly given: string | undefined,
    private readonly notify: Notify,
  ) {}

  async *read(): AsyncGenerator<string> {
    let decoder: Decoder | undefined;
    let rest: Buffer = Buffer.alloc(0);
    let first = true;
    for await (const chunk of this.source.read()) {
      if (first) {
        this.#encoding ??= this.given ?? encodingOf(chunk, this.source.name);
        decoder = await this.#decoder();
        first = false;
      }
      if (decoder) {
        yield decoder.write(chunk);
        continue;
      }
      const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
      const whole = bytes.subarray(0, bytes.length - unfinished(bytes));
      rest = bytes.subarray(whole.length);
      if (isAscii(whole)) yield whole.toString('latin1');
      else {
        decoder = await this.#settle(whole);
        yield decoder ? decoder.write(bytes) : await this.#utf8(whole);
      }
    }
    if (!decoder && rest.length > 0) {
      decoder = await this.#settle(rest);
      yield decoder ? decoder.write(rest) : await this.#utf8(rest);
    }
    yield decoder?.end() ?? '';
  }

  /** A decoder, unless the text is UTF-8 or may yet prove to be. */
  async #decoder(): Promise<Decoder | undefined> {
    const encoding = this.#encoding;
    if (encoding === undefined || /^utf-?8(-?(sig|bom))?$/i.test(encoding)) return undefined;
    return (await codePages()).decoderFor(encoding, this.source.name, this.notify);
  }

  /** All encodings left agree on ASCII, so the first bytes beyond it decide, however late. */
  async #settle(bytes: Buffer): Promise<Decoder | undefined> {
    this.#encoding ??= isUtf8(bytes)
      ? 'utf-8'
      : (await codePages()).guessEncoding(bytes, this.source.name, this.notify);
    return this.#decoder();
  }

  async #utf8(bytes: Buffer): Promise<string> {
    if (isUtf8(bytes)) return bytes.toString();
    return (await codePages()).mendUtf8(bytes, this.source.name, this.notify);
  }
}
