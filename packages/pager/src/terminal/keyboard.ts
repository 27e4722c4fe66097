import { openSync } from 'node:fs';
import { isatty, ReadStream } from 'node:tty';

export interface Keyboard {
  readonly stream: ReadStream;
  /** Leaves the stream as it was found. */
  close(): void;
}

/** Standard input if that is a terminal, else the controlling terminal, if the process has one. */
export function openKeyboard(): Keyboard | undefined {
  if (isatty(0)) {
    const stream = process.stdin;
    const wasFlowing = stream.readableFlowing;
    return { stream, close: () => (wasFlowing ? stream.resume() : stream.pause()) };
  }
  try {
    const device = process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty';
    const stream = new ReadStream(openSync(device, 'r+'));
    return { stream, close: () => stream.destroy() };
  } catch {
    return undefined;
  }
}
