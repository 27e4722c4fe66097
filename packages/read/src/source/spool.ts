import { fs, ioFailure, readChunks } from './system.js';

/** Bytes kept in a private file without a name, which goes with the process however that ends. */
export class Spool {
  #file: number | undefined;
  #size = 0;

  constructor(private readonly name: string) {}

  append(chunk: Uint8Array): void {
    const folder = process.getBuiltinModule('node:os').tmpdir();
    try {
      if (this.#file === undefined) {
        const path = `${folder}/tablewright-${process.getBuiltinModule('node:crypto').randomUUID()}`;
        this.#file = fs().openSync(path, 'wx+', 0o600);
        fs().unlinkSync(path);
      }
      fs().appendFileSync(this.#file, chunk);
      this.#size += chunk.length;
    } catch (cause) {
      throw ioFailure(`keep a copy of ${this.name} in ${folder}`, cause);
    }
  }

  async *read(): AsyncGenerator<Uint8Array> {
    if (this.#file !== undefined) yield* readChunks(this.#file, this.#size, this.name);
  }

  close(): void {
    if (this.#file !== undefined) fs().closeSync(this.#file);
  }
}
