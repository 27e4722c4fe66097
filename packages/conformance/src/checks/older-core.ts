import type { TableError, TableInput } from '@tablewright/core';
import { fixtureSpecs } from '../fixtures/list.js';
import type { Harness } from '../harness.js';

/**
 * The names of the fixtures that are newer than the core that a renderer was built on. A core
 * refuses a table with a setting that it does not know.
 */
export async function unknownFixtures(harness: Harness): Promise<string[]> {
  const refuses = (input: TableInput) =>
    harness.render(input).then(
      () => false,
      (error) => (error as TableError | undefined)?.code === 'UNKNOWN_OPTION',
    );
  // If it refuses every table, the cause is not its age.
  if (await refuses([['lynx']])) return [];
  const names: string[] = [];
  for (const { name, input, probe } of fixtureSpecs())
    if (await refuses(probe ?? input)) names.push(name);
  return names;
}
