import { isInstance } from '@tablewright/core/internal';

/** The bytes of a `Uint8Array` or an `ArrayBuffer`, not copied. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (isInstance(value, Uint8Array)) return value;
  return isInstance(value, ArrayBuffer) ? new Uint8Array(value) : undefined;
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0]!;
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function* slices(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

const MOST_ARGUMENTS = 8192;

/** One character for each byte, so that patterns can search them. */
export function toBinaryString(bytes: Uint8Array): string {
  let text = '';
  for (const slice of slices(bytes, MOST_ARGUMENTS)) {
    text += Reflect.apply(String.fromCharCode, null, slice);
  }
  return text;
}

export const fromBinaryString = (text: string): Uint8Array =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));
