import { TableError } from '@tablewright/core';
import { expect, test } from 'vitest';

/** `header_row` as `headerRow`, and `hide_FirstLine` as `hideFirstLine`. */
export const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

export const camelCaseKeys = (options) =>
  Object.fromEntries(Object.entries(options).map(([name, value]) => [camelCase(name), value]));

/** Replaces each `{ "$fn": name }` in a recorded input with the function of that name. */
export const withCallbacks = (input, callbacks) =>
  JSON.parse(JSON.stringify(input), (_, value) => (value?.$fn ? callbacks[value.$fn] : value));

/** Makes a test of each case recorded from a Perl original. */
export function testRecorded({ version, cases }, run) {
  test.each(cases)(`matches ${version}: $name`, async ({ input, output, error }) => {
    if (error) await expect((async () => run(input))()).rejects.toThrow(TableError);
    else expect(await run(input)).toBe(output);
  });
}
