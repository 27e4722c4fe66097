import { slices } from '../source/bytes.js';
import { crc32 } from '../source/crc32.js';
import { inflate } from '../source/inflate.js';

/** A file in a zip archive. */
export interface ZipEntry {
  readonly path: string;
  /** As the archive declares it. No more than this is ever unpacked. */
  readonly size: number;
  readonly checksum: number;
  readonly method: number;
  readonly packed: Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_FIELD = 1;
/** Stands for a size or place that is given in the Zip64 field instead. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const GZIP_HEADER = [0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0];
const SLICE_BYTES = 64 * 1024;

/** Reads the central directory. The offsets are those of the zip format's APPNOTE, section 4.3. */
export function* zipEntries(zip: Uint8Array): Generator<ZipEntry> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  function uint(at: number, length: 2 | 4 | 8): number {
    if (at < 0 || at + length > zip.length) throw new Error('its directory is incomplete');
    if (length === 8) return Number(view.getBigUint64(at, true));
    return length === 4 ? view.getUint32(at, true) : view.getUint16(at, true);
  }

  let end = zip.length - 22;
  while (uint(end, 4) !== END_OF_DIRECTORY) end--;
  const isZip64 = end >= 20 && uint(end - 20, 4) === ZIP64_LOCATOR;
  const decoder = new TextDecoder('utf-8');
  let at = isZip64 ? uint(uint(end - 12, 8) + 48, 8) : uint(end + 16, 4);
  if (uint(at, 4) !== DIRECTORY_ENTRY) throw new Error('its directory is missing');
  while (uint(at, 4) === DIRECTORY_ENTRY) {
    const fields = at + 46 + uint(at + 28, 2);
    const comment = fields + uint(at + 30, 2);
    let field = fields;
    while (field < comment && uint(field, 2) !== ZIP64_FIELD) field += 4 + uint(field + 2, 2);
    let wideValues = 0;
    const [size, packedSize, header] = [24, 20, 42].map((offset) => {
      const value = uint(at + offset, 4);
      return value === SEE_ZIP64 && field < comment ? uint(field + 4 + 8 * wideValues++, 8) : value;
    }) as [number, number, number];
    const start = header + 30 + uint(header + 26, 2) + uint(header + 28, 2);
    yield {
      path: decoder.decode(zip.subarray(at + 46, fields)),
      size,
      checksum: uint(at + 16, 4),
      method: uint(at + 10, 2),
      packed: zip.subarray(start, start + packedSize),
    };
    at = comment + uint(at + 32, 2);
  }
}

/** An entry's bytes, a piece at a time. They are checked once the last has been taken. */
export async function* unzip({ size, checksum, method, packed }: ZipEntry) {
  if (method === STORED) {
    if (packed.length > size) throw new Error('it is longer than it declares');
    yield* slices(packed, SLICE_BYTES);
    if (crc32(packed) !== checksum) throw new Error('incorrect data check');
    return;
  }
  if (method !== DEFLATED) throw new Error('it is compressed by an unknown method');
  // With this header and trailer, an entry is a gzip file.
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size, true);
  const gzip = [Uint8Array.from(GZIP_HEADER), packed, new Uint8Array(trailer.buffer)];
  let length = 0;
  for await (const chunk of inflate(gzip)) {
    length += chunk.length;
    if (length > size) throw new Error('it is longer than it declares');
    yield* slices(chunk, SLICE_BYTES);
  }
}
