import { checkRenderer, formatReport } from '@tablewright/conformance';
import { TableError } from '@tablewright/core';
import { tiny } from '@tablewright/tiny';
import { expect, test } from 'vitest';

/** `tiny` as on a core that does not know some settings. */
const refusing = (settings) => ({
  ...tiny,
  render(input, options) {
    const given = [input, ...(input.columns ?? [])].flatMap(Object.keys);
    if (!settings.some((name) => given.includes(name))) return tiny.render(input, options);
    throw new TableError('UNKNOWN_OPTION', 'unknown option');
  },
});

test('fixtures that an older core does not know are skipped, and named', async () => {
  const report = await checkRenderer(refusing(['truncateAt', 'children']));
  expect(report.failures).toEqual([]);
  expect(report.skipped).toEqual(
    expect.arrayContaining(['text cut at its start', 'a tree', 'a table within a cell']),
  );
  expect(formatReport(report)).toMatch(/^Skipped, .* too old for them: .*a tree/m);
});

test('a renderer that refuses every table fails', async () => {
  const report = await checkRenderer(refusing(['0']));
  expect([report.passed, report.skipped]).toEqual([false, undefined]);
});
