import { concat, slices } from './bytes.js';
import { crc32 } from './crc32.js';
import { hasFiles } from './system.js';

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
/** Is told of each further run of packed bytes as it is taken up. */
type OnPacked = (length: number) => void;

/** A piece may unpack to 1,000 times its size before anyone can count it. */
const PIECE_BYTES = 16 * 1024;
/** A member ends in its checksum and its size, of four bytes each. */
const TRAILER_BYTES = 8;
const BLANKS = [0x09, 0x0a, 0x0d, 0x20];

/** Where the white space at the end begins. */
const trimmedLength = (bytes: Uint8Array) =>
  bytes.findLastIndex((byte) => !BLANKS.includes(byte)) + 1;

/**
 * Unpacks gzip data of any number of members, and checks it. White space may follow, as when a
 * shell has added a line end. It cannot simply be cut off, since a trailer may end in such bytes.
 */
export const inflate = (chunks: Chunks, onPacked: OnPacked = () => {}) =>
  (hasFiles() ? inflateInNode : inflateInBrowser)(chunks, onPacked);

async function* inflateInNode(chunks: Chunks, onPacked: OnPacked): AsyncGenerator<Uint8Array> {
  const gunzip = process.getBuiltinModule('node:zlib').createGunzip({ chunkSize: 64 * 1024 });
  const output: Uint8Array[] = [];
  let wake = () => {};
  gunzip.on('data', (chunk) => output.push(chunk));
  gunzip.on('error', () => wake());
  const write = (piece: Uint8Array) =>
    new Promise<void>((resolve) => {
      wake = resolve;
      if (gunzip.destroyed) resolve();
      else gunzip.write(piece, () => resolve());
    });

  try {
    let endsInBlanks = false;
    for await (const chunk of chunks) {
      // Written apart, since zlib drops the output of a write that fails.
      const end = trimmedLength(chunk);
      for (const piece of slices(chunk.subarray(0, end), PIECE_BYTES)) {
        const writing = write(piece);
        // Meanwhile, zlib works in another thread.
        yield* output.splice(0);
        await writing;
        if (gunzip.errored) throw gunzip.errored;
        onPacked(piece.length);
      }
      endsInBlanks = end < chunk.length || (endsInBlanks && end === 0);
      for (const piece of slices(chunk.subarray(end), PIECE_BYTES)) {
        yield* output.splice(0);
        await write(piece);
      }
      yield* output.splice(0);
    }
    // zlib takes what follows a whole member for the next one, and needs two bytes to reject that.
    if (endsInBlanks) await write(Uint8Array.of(0x0a, 0x0a));
    if (endsInBlanks && gunzip.errored?.message === 'incorrect header check') return;
    await process.getBuiltinModule('node:stream').promises.finished(gunzip.end());
    yield* output;
  } finally {
    gunzip.destroy();
  }
}

/** A browser's own stream stops at the first member. fflate does not, but checks no sums. */
async function* inflateInBrowser(chunks: Chunks, onPacked: OnPacked): AsyncGenerator<Uint8Array> {
  const gathered: Uint8Array[] = [];
  for await (const chunk of chunks) gathered.push(chunk);
  const bytes = concat(gathered);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const output: Uint8Array[] = [];
  let checksum = 0;
  function checkMember(...possibleEnds: number[]): void {
    const isSound = (end: number) =>
      end >= TRAILER_BYTES &&
      end <= bytes.length &&
      view.getUint32(end - TRAILER_BYTES, true) === checksum;
    if (!possibleEnds.some(isSound)) throw new Error('incorrect data check');
    checksum = 0;
  }

  const gunzip = new (await import('fflate')).Gunzip((chunk) => {
    checksum = crc32(chunk, checksum);
    output.push(chunk);
  });
  gunzip.onmember = checkMember;
  const end = trimmedLength(bytes);
  for (const piece of slices(bytes.subarray(0, end), PIECE_BYTES)) {
    gunzip.push(piece);
    onPacked(piece.length);
    yield* output.splice(0);
  }
  checkMember(end, end + 1, end + 2, end + 3, end + 4);
}
