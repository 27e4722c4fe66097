import type { TextOutput } from '@tablewright/core';
import { type PagerOptions, pageTable } from '@tablewright/pager';
import type { Job } from '../job.js';
import { type Options, readOptions, screenSettings } from '../output/options.js';
import { SortKeys } from '../output/sort-keys.js';
import { prepareTable } from '../output/table.js';
import type { OutputFlags } from '../usage/table-flags.js';

const tryOut = (options: Options) => pageTable([], { output: { write: () => true }, ...options });

/** The `--option` values for the pager, checked whether or not it will open. */
export async function pagerOptions(texts: readonly string[] | undefined): Promise<PagerOptions> {
  const options = await readOptions(texts, tryOut);
  if (texts) await tryOut(options);
  return options;
}

/** Opens the table in the pager, which shows its first rows while the rest are read. */
export async function page(
  job: Job,
  flags: OutputFlags,
  given: PagerOptions,
  screen: TextOutput,
): Promise<void> {
  const keys = new SortKeys(job);
  const { table, columns } = await prepareTable(
    { ...job, dataset: keys.dataset },
    { title: flags.title, takesLateColumns: true },
  );
  if (columns.length === 0) return;
  const options: PagerOptions = {
    maxRows: 0,
    ellipsis: '…',
    color: screenSettings(flags, screen).color,
    sortKeys: keys.forColumns(columns.length),
    ...given,
  };
  await pageTable({ ...table, header: table.header ?? false }, options);
}
