import { onTestFinished, vi } from 'vitest';

/** Gathers what a stream is given during one test, in place of writing it. */
export function capture(stream = { write() {} }) {
  let text = '';
  const spy = vi.spyOn(stream, 'write').mockImplementation((chunk, done) => {
    text += chunk;
    done?.();
    return true;
  });
  onTestFinished(() => spy.mockRestore());
  return { stream, text: () => text };
}
