import { expect } from 'vitest';

/** Matches a `TableError` with this code, whose message holds the text or matches the pattern. */
export const tableError = (code, message = '') =>
  expect.objectContaining({
    name: 'TableError',
    code,
    message:
      typeof message === 'string'
        ? expect.stringContaining(message)
        : expect.stringMatching(message),
  });

/** What a function gives, or the code and message of what it throws. */
export function outcomeOf(draw) {
  try {
    return draw();
  } catch ({ code, message }) {
    return { code, message };
  }
}
