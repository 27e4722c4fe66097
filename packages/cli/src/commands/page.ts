import type { TextOutput } from '@tablewright/core';
import { type PagerOptions, pageTable } from '@tablewright/pager';
import type { Job } from '../job.js';
import type { ColumnSurvey } from '../output/column-survey.js';
import { readOption, screenSettings } from '../output/options.js';
import { prepareTable } from '../output/table.js';
import { labelOf } from '../query/names.js';
import type { OutputFlags } from '../usage/table-flags.js';
import { ORDER_MEND, rankerFor, typeOf } from '../values/column-type.js';

/** Sorts a column in the pager as `--sort` would. Dates of unknown order count as text. */
function sortKeyFor({ evidence }: ColumnSurvey, column: number, { dataset, conventions }: Job) {
  // Settled only when the column is sorted, so that no notice comes of a guess that was never used.
  let rankOf: ReturnType<typeof rankerFor>;
  const settle = () => {
    const type = typeOf(evidence, labelOf(dataset.names, column), conventions);
    if (type.kind !== 'date' || type.order) return rankerFor(type);
    conventions.notify(`${type.doubt} They were sorted as text. ${ORDER_MEND}`);
    return undefined;
  };
  return (text: string) => {
    rankOf ??= settle() ?? (() => undefined);
    return rankOf(text) ?? (text.trim() || undefined);
  };
}

/** Opens the table in the pager, which shows its first rows while the rest are read. */
export async function page(job: Job, flags: OutputFlags, screen: TextOutput): Promise<void> {
  const { table, columns } = await prepareTable(job, {
    title: flags.title,
    takesLateColumns: true,
  });
  if (columns.length === 0) return;
  const options: PagerOptions = {
    maxRows: 0,
    ellipsis: '…',
    color: screenSettings(flags, screen).color,
    sortKeys: columns.map((survey, column) => sortKeyFor(survey, column, job)),
    ...Object.fromEntries((flags.option ?? []).map(readOption)),
  };
  await pageTable({ ...table, header: table.header ?? false }, options);
}
