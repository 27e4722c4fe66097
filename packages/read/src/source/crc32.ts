const POLYNOMIAL = 0xedb88320;

/** The checksum of gzip and zip. `previous` is that of the bytes before. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const table = Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? POLYNOMIAL : 0);
    return entry;
  });
  let sum = ~previous;
  for (let at = 0; at < bytes.length; at++) sum = (sum >>> 8) ^ table[(sum ^ bytes[at]!) & 0xff]!;
  return ~sum >>> 0;
}
