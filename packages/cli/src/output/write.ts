import type { Job } from '../job.js';
import type { AnyRenderer } from '../renderers.js';
import type { Session } from '../terminal/session.js';
import type { OutputFlags } from '../usage/table-flags.js';
import { completed, inWholeLines } from './chunks.js';
import { csvOptions } from './csv.js';
import { colorDepthOf, type Options } from './options.js';
import { prepareTable, suitTo } from './table.js';

/** Renders a table to standard output or to a file. */
export async function writeTable(
  job: Job,
  renderer: AnyRenderer,
  options: Options,
  { title, output, plugin }: OutputFlags,
  session: Session,
) {
  const toTerminal = output === undefined && Boolean(session.streams.screen);
  const isFormat = renderer.extensions.length > 0;
  const saving = output === undefined ? undefined : await import('./save.js');
  let chunks: AsyncIterable<unknown>;
  if (renderer.name === 'xlsx' && plugin === undefined) {
    chunks = (await import('./workbook.js')).streamWorkbook(job, title, options);
  } else if (renderer.name === 'json' && plugin === undefined) {
    chunks = await (await import('./json.js')).streamJson(job, title, options);
  } else {
    const keepsControls = isFormat && output !== undefined && !saving?.isDevice(output);
    const isCsv = renderer.name === 'csv' && plugin === undefined;
    const isUnmeasured = isCsv && !toTerminal;
    const { table, standIns } = await prepareTable(job, { title, keepsControls, isUnmeasured });
    chunks = renderer.stream(suitTo(renderer, table), {
      ...(standIns &&
        renderer.features.canStream?.value &&
        renderer.optionNames.includes('sample') && { sample: standIns }),
      ...(isCsv && csvOptions(keepsControls, session.notify)),
      ...options,
    });
  }

  if (job.isLive) session.releaseNotices();
  const text = completed(
    renderer,
    job.isLive && !isFormat ? inWholeLines(chunks) : chunks,
    toTerminal,
    output === undefined && !isFormat ? colorDepthOf(session.streams.screen) : 24,
  );
  // Whatever reads a pipe may be drawing on the same terminal.
  session.progress.stage(output !== undefined || session.streams.isFile ? 'Writing' : undefined);
  await (saving ? saving.save(output!, text, job.source) : session.print(text));
}
