import {
  type Conventions,
  type Dataset,
  openFile,
  Pipe,
  type Source,
  unpacked,
} from '@tablewright/read/internal';
import { selectTable } from './selection.js';
import type { Session } from './terminal/session.js';
import { misuse } from './usage/flags.js';
import type { TableFlags } from './usage/table-flags.js';
import { expandWildcards } from './usage/wildcards.js';

/** An open input, and the table that the options select from it. */
export interface Job {
  /** Told when the last reading begins, so that piped input need no longer be kept, and when it ends. */
  readonly source: Pick<Source, 'stopKeeping' | 'close'>;
  readonly dataset: Dataset;
  readonly conventions: Conventions;
  /** Rows are shown as they come, so only the first of them can decide the layout. */
  readonly isLive: boolean;
  /** The input has been read to its end, so its names are final and it holds no errors. */
  readonly isRead: boolean;
  /** The table is known to be too large to keep between readings. */
  readonly isLarge: boolean;
}

/** When rows are shown before the input has ended. `at-limit` waits only for the rows it needs. */
export type Liveness = 'never' | 'at-limit' | 'if-slow' | 'always';

/** How long a pipe may gather its first rows, in milliseconds. */
const patience = { never: Infinity, 'at-limit': 2_000, 'if-slow': 2_000, always: 200 };

const LARGE_BYTES = 4_000_000;

async function openSource(path: string, liveness: Liveness, session: Session): Promise<Source> {
  const opened = path === '-' ? session.streams.stdin : openFile(path, path);
  const name = path === '-' ? 'standard input' : path;
  const source =
    'stopKeeping' in opened ? opened : await new Pipe(name, opened).begin(patience[liveness]);
  return unpacked(source, patience[liveness]);
}

/** Opens files or standard input, does some work on their table, and closes them. */
export async function withJob(
  operands: readonly string[],
  flags: TableFlags & { readonly needsTypes?: boolean },
  wanted: Liveness,
  session: Session,
  work: (job: Job) => Promise<void>,
): Promise<void> {
  const { notify, progress } = session;
  const liveness = flags.sort ? 'never' : wanted;
  let paths = operands.length > 0 ? operands : ['-'];
  if (process.platform === 'win32') paths = paths.flatMap(expandWildcards);
  if (paths.indexOf('-') !== paths.lastIndexOf('-')) throw misuse('Give "-" only once.');
  const sources: Source[] = [];
  const close = () => {
    for (const source of sources.splice(0)) source.close();
  };
  try {
    for (const path of paths) sources.push(await openSource(path, liveness, session));
    const trickles = sources.some((source) => source.trickles);
    const isLive = liveness === 'always' || (liveness === 'if-slow' && trickles);
    progress.stage(isLive ? undefined : 'Reading');
    const { dataset, conventions, isWhole } = await selectTable(
      progress.watch(sources),
      flags,
      notify,
    );
    const stopKeeping = () => {
      for (const source of sources) source.stopKeeping();
    };
    await work({
      source: { stopKeeping, close },
      dataset,
      conventions,
      isLive,
      isLarge: isWhole && sources.some(({ size = 0 }) => size > LARGE_BYTES),
      isRead: Boolean(flags.sort) && dataset.names.length > 0,
    });
  } finally {
    close();
  }
}
