import { appendFileSync, closeSync, openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FIRST_CHUNK_BYTES, ioFailure, readChunks, type Source } from './source.js';

const MEMORY_BYTES = 4 * 1024 * 1024;

type Stream = AsyncIterable<Buffer> & { destroy?(): unknown };

/** Makes a stream readable again by keeping what came: in memory, then in a temporary file. */
export class Pipe implements Source {
  trickles = false;

  readonly #chunks: AsyncIterator<Buffer>;
  #awaited: Promise<Buffer | undefined> | undefined;
  #keeping = true;
  readonly #held: Buffer[] = [];
  #heldBytes = 0;
  #spool: number | undefined;
  #spooledBytes = 0;

  constructor(
    readonly name: string,
    private readonly stream: Stream,
  ) {
    this.#chunks = stream[Symbol.asyncIterator]();
  }

  /** Gathers the first chunk, for at most `patience` milliseconds after the first line. */
  async begin(patience: number): Promise<this> {
    const pieces: Buffer[] = [];
    let timer: NodeJS.Timeout | undefined;
    let deadline: Promise<'late'> | undefined;
    try {
      for (let length = 0; length < FIRST_CHUNK_BYTES; ) {
        const piece = await (deadline ? Promise.race([this.#next(), deadline]) : this.#next());
        this.trickles = piece === 'late';
        if (!piece || piece === 'late') break;
        this.#awaited = undefined;
        pieces.push(piece);
        length += piece.length;
        if (patience < Infinity && piece.includes('\n')) {
          deadline ??= new Promise((resolve) => {
            timer = setTimeout(resolve, patience, 'late');
          });
        }
      }
    } finally {
      clearTimeout(timer);
    }
    this.#keep(Buffer.concat(pieces));
    return this;
  }

  async *read(): AsyncGenerator<Buffer> {
    yield* this.#held;
    if (this.#spool !== undefined) yield* readChunks(this.#spool, this.#spooledBytes, this.name);
    for (let chunk = await this.#next(); chunk; chunk = await this.#next()) {
      this.#awaited = undefined;
      if (this.#keeping) this.#keep(chunk);
      yield chunk;
    }
  }

  stopKeeping(): void {
    this.#keeping = false;
  }

  close(): void {
    this.stream.destroy?.();
    if (this.#spool !== undefined) closeSync(this.#spool);
  }

  /** The same promise until its chunk is taken, so that giving up on a wait loses nothing. */
  #next(): Promise<Buffer | undefined> {
    this.#awaited ??= this.#chunks.next().then(
      ({ value }) => value,
      (cause) => Promise.reject(ioFailure(`read ${this.name}`, cause)),
    );
    return this.#awaited;
  }

  #keep(chunk: Buffer): void {
    if (this.#heldBytes < MEMORY_BYTES) {
      this.#held.push(chunk);
      this.#heldBytes += chunk.length;
      return;
    }
    try {
      this.#spool ??= openSpool();
      appendFileSync(this.#spool, chunk);
      this.#spooledBytes += chunk.length;
    } catch (cause) {
      throw ioFailure(`keep ${this.name} in ${tmpdir()} (--stream needs no copy)`, cause);
    }
  }
}

/** A private file without a name, which goes with the process however that ends. */
function openSpool(): number {
  const path = join(tmpdir(), `tablewright-${crypto.randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
