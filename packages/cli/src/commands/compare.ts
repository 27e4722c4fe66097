import { showControls, styleText, wrap } from '@tablewright/core';
import { json } from '@tablewright/json';
import { type TextRow, TypedValues, type ValueMakers } from '@tablewright/read/internal';
import { previewTable, tryRenderer } from '../compare/try-renderer.js';
import { type Job, withJob } from '../job.js';
import { allRenderers } from '../output/choose.js';
import { jsonValues } from '../output/json.js';
import { defaultOptions, screenSettings } from '../output/options.js';
import { prepareTable } from '../output/table.js';
import { excelValues, xlsx } from '../output/workbook.js';
import type { AnyRenderer } from '../renderers.js';
import { counted } from '../terminal/messages.js';
import { defineCommand, helpFlags } from '../usage/command.js';
import { flag } from '../usage/flags.js';
import {
  inputFlags,
  pluginFlags,
  queryFlags,
  rendererFlags,
  screenFlags,
} from '../usage/table-flags.js';

const SHOWN_ROWS = 5;

const rowFlags = {
  ...queryFlags,
  limit: flag.count(0, `Show N rows; the default is ${SHOWN_ROWS}. All rows are judged`, 'n'),
};
const outputFlags = { ...pluginFlags, title: rendererFlags.title, ...screenFlags };

export const compare = defineCommand({
  about: `Shows your data in every renderer, and what each would have to give up on it.

Usage:
  tablewright compare [FILE] [OPTIONS]`,
  flags: { ...rowFlags, ...outputFlags, ...inputFlags },
  groups: {
    'Rows and columns': rowFlags,
    Output: outputFlags,
    Input: inputFlags,
    Other: helpFlags,
  },
  examples: [
    'tablewright compare sales.csv',
    'tablewright compare sales.csv --width 60 --plugin ./style.js',
  ],

  async run({ limit = SHOWN_ROWS, plugin, ...flags }, operands, session) {
    const { stdin, screen } = session.streams;
    if (operands.length === 0 && stdin.isTTY) return 'help';
    const renderers = await allRenderers(plugin);
    const { width = Infinity, color } = screenSettings(flags, screen);

    await withJob(operands, { ...flags, needsTypes: true }, 'never', session, async (job) => {
      const typed = await typedRows(job, limit);
      const { table } = await prepareTable(job, flags);
      const preview = await previewTable(table, limit);
      const sections = renderers.map((renderer) => {
        const rows = typed.get(renderer);
        const shown = rows ? { ...preview, table: { ...preview.table, rows } } : preview;
        const options = defaultOptions(renderer, flags, screen);
        const { output, losses } = tryRenderer(renderer, shown, options, width);
        const name = showControls(renderer.name);
        const verdict = losses.length > 0 ? 'gives up:' : 'gives up nothing';
        return [
          `${color ? styleText(name, { bold: true }) : name} ${verdict}`,
          ...losses.flatMap(({ name, effect }) => wrap(`  ✗ ${name}: ${effect}`, width)),
          pictureOf(output, renderer),
        ].join('\n');
      });
      if (preview.rowCount > limit)
        sections.push(
          `Judged on ${counted(preview.rowCount, 'row')}, of which ${limit} are shown. --limit shows more.`,
        );
      session.progress.stage(undefined);
      await session.print([`${sections.join('\n\n')}\n`]);
    });
    return 0;
  },
});

/** For the formats that have types, the first rows with the values that a conversion gives them. */
async function typedRows({ dataset, conventions }: Job, limit: number) {
  const types = new TypedValues();
  const first: TextRow[] = [];
  for await (const batch of dataset.read()) {
    types.add(batch);
    for (const row of batch.slice(0, limit - first.length)) first.push(row);
  }
  const rowsWith = (values: ValueMakers) =>
    first.map(types.converter(dataset.names, conventions, values));
  return new Map<AnyRenderer, unknown[][]>([
    [json, rowsWith(jsonValues)],
    [xlsx, rowsWith(excelValues)],
  ]);
}

function pictureOf(output: unknown, { extensions }: AnyRenderer): string {
  if (output === undefined) return '(nothing)';
  return typeof output === 'string'
    ? output.replace(/\n$/, '')
    : `(a binary file; write one with --output table${extensions[0] ?? ''})`;
}
