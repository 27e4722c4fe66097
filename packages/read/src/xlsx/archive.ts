import { TableError } from '@tablewright/core';
import { CELL_BYTES, type MemoryGuard } from '@tablewright/core/internal';
import { guardMemory, limits, overLimit } from '../limits.js';
import { concat } from '../source/bytes.js';
import type { Source } from '../source/source.js';
import { parseXml, type XmlHandler } from './xml.js';
import { unzip, type ZipEntry, zipEntries } from './zip.js';

/** A link from one part to another. */
export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, which is the same in both editions of the format. */
  readonly type: string;
  readonly path: string;
}

const FLAGS = 6;
const IS_ENCRYPTED = 1;
/** A generous guess at what a byte of XML comes to hold. It sets how often the heap is looked at. */
const MEMORY_FACTOR = 20;

/** Names of parts ignore letter case, and are written as URLs by some and as Windows paths by others. */
function normalized(path: string): string {
  const steps: string[] = [];
  const unescaped = path.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
  for (const step of unescaped.toLowerCase().split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

const tooLarge = (name: string) => overLimit(name, limits.workbook, 'Save the sheet as CSV.');

/** A zip archive of XML parts. It is held packed, and a part is unpacked as it is parsed. */
export class Archive {
  readonly size: number;
  readonly #entries = new Map<string, ZipEntry>();
  readonly #spend: MemoryGuard;

  static async open(source: Source): Promise<Archive> {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of source.read()) {
      size += chunk.length;
      if (size > limits.workbook.most) throw tooLarge(source.name);
      chunks.push(chunk);
    }
    return new Archive(source.name, concat(chunks));
  }

  constructor(
    readonly name: string,
    zip: Uint8Array,
  ) {
    if (zip[FLAGS]! & IS_ENCRYPTED) {
      const message = `${name} is an encrypted zip archive. Unpack it with its password.`;
      throw new TableError('INVALID_INPUT', message);
    }
    this.size = zip.length;
    this.#spend = guardMemory(name);
    try {
      for (const entry of zipEntries(zip)) {
        this.#entries.set(normalized(entry.path), entry);
        this.#spend(2 * CELL_BYTES);
      }
    } catch (cause) {
      throw this.#damaged(cause);
    }
  }

  has(path: string): boolean {
    return this.#entries.has(path);
  }

  /** Refuses parts that together are too large to read. */
  checkSize(paths: readonly string[]): void {
    const size = paths.reduce((sum, path) => sum + (this.#entries.get(path)?.size ?? 0), 0);
    if (size > limits.workbook.most) throw tooLarge(this.name);
  }

  /** Parses a part, and pauses after each piece of it. */
  async *parseInPieces(path: string, handler: XmlHandler): AsyncGenerator<void> {
    this.checkSize([path]);
    try {
      const entry = this.#entries.get(path);
      if (!entry) throw new Error('it is missing');
      for await (const length of parseXml(unzip(entry), handler)) {
        this.#spend(length * MEMORY_FACTOR);
        yield;
      }
    } catch (cause) {
      throw this.#damaged(cause, `${path}: `);
    }
  }

  async parse(path: string, handler: XmlHandler): Promise<void> {
    for await (const _ of this.parseInPieces(path, handler));
  }

  /** The links from a part, or from the archive itself if the path is empty. */
  async relationships(from: string): Promise<Relationship[]> {
    const folder = from.slice(0, from.lastIndexOf('/') + 1);
    const list = `${folder}_rels/${from.slice(folder.length)}.rels`;
    const found: Relationship[] = [];
    if (!this.has(list)) return found;
    await this.parse(list, {
      open(name, { Id: id, Type: type = '', Target: target = '' }) {
        if (name !== 'Relationship') return;
        const path = normalized(/^[/\\]/.test(target) ? target : folder + target);
        found.push({ id, type: type.slice(type.lastIndexOf('/') + 1), path });
      },
    });
    return found;
  }

  #damaged(cause: unknown, place = ''): TableError {
    if (cause instanceof TableError) return cause;
    const message = `${this.name} is a workbook or zip archive that is damaged or cut short (${place}${(cause as Error).message}).`;
    return new TableError('INVALID_INPUT', message, { cause });
  }
}
