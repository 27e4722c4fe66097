import type { TableError } from '@tablewright/core';
import {
  type Conventions,
  conventionsFor,
  type Dataset,
  firstChunk,
  type Notify,
  openDataset,
  type ReadOptions,
  type Source,
} from '@tablewright/read/internal';
import { flagFor, readOptions } from './usage/input-flags.js';
import type { TableFlags } from './usage/table-flags.js';

/** The table that the options select from the input. */
export interface Selection {
  readonly dataset: Dataset;
  readonly conventions: Conventions;
  /** No row or column was left out or moved. */
  readonly isWhole: boolean;
}

type Flags = TableFlags & { readonly needsTypes?: boolean };

/** By the option that a notice names, how to read without that guess at the columns. */
const WITHOUT_GUESS: Readonly<Record<string, ReadOptions>> = {
  orient: { from: 'jsonl' },
  headerRows: { headerRows: 1 },
};

const TAB = 0x09;

/** A shell leaves `t` of an unquoted `\t`, so that means a tab if the input begins with any. */
async function delimiterFor(sources: readonly Source[], typed: string | undefined) {
  if (typed !== 't') return typed;
  for (const source of sources) if ((await firstChunk(source)).includes(TAB)) return '\t';
  return typed;
}

/** Opens the table. A guess at its columns gives way if the user names one that it would not have. */
export async function selectTable(
  sources: readonly Source[],
  flags: Flags,
  notify: Notify,
): Promise<Selection> {
  const delimiter = await delimiterFor(sources, flags.delimiter);
  const options = readOptions(
    { ...flags, delimiter },
    flags.needsTypes || Boolean(flags.where ?? flags.sort),
  );
  let unguessed = options;

  /** The notices of a reading are held until it is known to be the one that counts. */
  async function read(given: ReadOptions): Promise<Selection> {
    let held: string[] | undefined = [];
    const selection = await select(sources, flags, given, (message, option = '') => {
      if (option in WITHOUT_GUESS) unguessed = { ...unguessed, ...WITHOUT_GUESS[option] };
      if (held) held.push(message);
      else notify(message);
    });
    for (const message of held) notify(message);
    held = undefined;
    return selection;
  }

  return read(options).catch((error: TableError) => {
    if (error.code !== 'UNKNOWN_COLUMN' || unguessed === options) throw error;
    return read(unguessed).catch((other: TableError) => {
      // Only a mistake in the rest of the query says more than the first error does.
      throw other.code === 'INVALID_OPTION' && options.key === undefined ? other : error;
    });
  });
}

async function select(
  sources: readonly Source[],
  flags: Flags,
  options: ReadOptions,
  notify: Notify,
): Promise<Selection> {
  const reporter = { notify, option: flagFor };
  const whole = await openDataset(sources, options, reporter);
  const conventions = conventionsFor(whole, options, reporter);
  if (!(flags.columns ?? flags.where ?? flags.sort ?? flags.limit !== undefined))
    return { dataset: whole, conventions, isWhole: true };

  const trickles = sources.some((source) => source.trickles);
  const mayNotEnd = sources.some(({ size }) => size === undefined) && !flags.sort;
  const reach = trickles ? 'first-batch' : mayNotEnd ? 'enough' : 'all';
  const { runQuery } = await import('./query/query.js');
  const dataset = await runQuery(whole, flags, conventions, reach);
  return { dataset, conventions, isWhole: dataset === whole };
}
