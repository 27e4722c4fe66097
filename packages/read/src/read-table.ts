import { checkOptions, TableError } from '@tablewright/core';
import type { Reporter } from './messages.js';
import { conventionsFor, openDataset } from './open.js';
import { optionValidators, type ReadOptions } from './options.js';
import { type ReadColumn, toRecords } from './records.js';
import { nameOf, openSource, type TableSource } from './source/input.js';
import type { Source } from './source/source.js';
import { deferErrors, discard } from './source/stream.js';
import { unpacked } from './source/unpack.js';

/** A guess that reading took, or an oddity that it met. */
export interface Notice {
  readonly message: string;
  /** The option that settles it, if one does. */
  readonly option?: string;
}

/** A table as renderers take it. */
export interface ReadTable<Value = string> {
  /** The names as they were read, or `false` if there are none. */
  readonly header: string[] | false;
  readonly columns: ReadColumn[];
  readonly rows: Record<string, Value>[];
  /** Not enumerable, so that the table can be spread and rendered. */
  readonly notices: readonly Notice[];
}

function reportInto(notices: Notice[]): Reporter {
  const known = new Set<string>();
  return {
    notify(text, option) {
      if (known.has(text)) return;
      known.add(text);
      // A name may hold control characters, which an error shows as signs.
      const { message } = new TableError('INVALID_INPUT', text);
      notices.push(option ? { message, option } : { message });
    },
    option: (name, value) =>
      `\`${name}${value === undefined ? '' : `: ${JSON.stringify(value)}`}\``,
  };
}

/** Reads a file, text, bytes or a stream, or several, recognising the format from the content. */
export function readTable(
  input: TableSource | readonly TableSource[],
  options?: ReadOptions & { readonly types?: false },
): Promise<ReadTable>;
export function readTable(
  input: TableSource | readonly TableSource[],
  options: ReadOptions,
): Promise<ReadTable<unknown>>;
export async function readTable(
  input: TableSource | readonly TableSource[],
  options: ReadOptions = {},
): Promise<ReadTable<unknown>> {
  const inputs: readonly TableSource[] = Array.isArray(input) ? input : [input];
  for (const each of inputs) deferErrors(each);
  checkOptions('readTable', options, optionValidators());
  const notices: Notice[] = [];
  const reporter = reportInto(notices);
  const sources: Source[] = [];
  try {
    for (const each of inputs) {
      const name =
        options.name ??
        nameOf(each) ??
        (inputs.length > 1 ? `input ${sources.length + 1}` : 'the input');
      sources.push(await unpacked(await openSource(each, name, options.encoding), Infinity));
    }
    const dataset = await openDataset(sources, options, reporter);
    for (const source of sources) source.stopKeeping();
    const conventions = options.types ? conventionsFor(dataset, options, reporter) : undefined;
    const table = { ...(await toRecords(dataset, conventions)), notices };
    return Object.defineProperty(table, 'notices', { enumerable: false });
  } finally {
    for (const source of sources) source.close();
    for (const unread of inputs.slice(sources.length)) discard(unread);
  }
}
