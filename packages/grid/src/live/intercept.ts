import type { TextOutput } from '@tablewright/core';
import { outputsOf } from './screen.js';

/** Is given the text of a write, and the function that carries it out. */
type Around = (text: string, write: () => unknown) => unknown;

/**
 * Routes all that the program writes to an output's screen through `around`, until the function
 * that it returns is called.
 */
export function interceptWrites(output: TextOutput, around: Around): () => void {
  const undos = outputsOf(output).map((stream) => intercept(stream, around));
  return () => {
    for (const undo of undos) undo();
  };
}

function intercept(stream: TextOutput, around: Around): () => void {
  const { write } = stream;
  const wasOwn = Object.hasOwn(stream, 'write');
  const decoder = new TextDecoder();
  let isActive = true;

  function replacement(chunk: string | Uint8Array, ...rest: unknown[]): unknown {
    const pass = () => Reflect.apply(write, stream, [chunk, ...rest]);
    if (!isActive) return pass();
    return around(
      ArrayBuffer.isView(chunk) ? decoder.decode(chunk, { stream: true }) : `${chunk}`,
      pass,
    );
  }

  stream.write = replacement;
  return () => {
    isActive = false;
    // Something else may have wrapped it since, and must not be dropped.
    if (stream.write !== replacement) return;
    if (wasOwn) stream.write = write;
    else Reflect.deleteProperty(stream, 'write');
  };
}
