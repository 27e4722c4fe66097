import {
  type Collection,
  type ColorDepth,
  type Column,
  type CommonOptions,
  checkOptions,
  detectTerminal,
  is,
  print,
  printNow,
  reduceColors,
  type StreamInput,
  type TableInput,
  type TextOutput,
} from '@tablewright/core';
import { isInstance } from '@tablewright/core/internal';
import { withColumns } from './engine.lazy.js';
import { grid } from './grid.js';
import type { GridOptions } from './options.js';

export interface PrintOptions extends GridOptions, CommonOptions {
  /** The default is standard output, or the console where there is none. */
  output?: TextOutput;
  /** The bits of colour to step down to: 4 for 16 colours, 8 for 256. The default is the terminal's. */
  colorDepth?: ColorDepth;
}

/** The renderer checks all other options. */
const printValidators = {
  output: is.output,
  colorDepth: is.oneOf(4, 8, 24),
};

/**
 * Matches no value, but lets the compiler infer whether the rows have a `length`. Overloads would
 * do that too, and would turn every mistake in a table into "No overload matches this call".
 */
type RowsWith<Length> = { readonly [Symbol.species]: never } & {
  readonly length?: Length;
  readonly rows?: { readonly length?: Length };
};

/** What may stand among records. */
type Value = string | number | bigint | boolean | null | undefined;

/** Being options too, with none set, it lets a wrapper read the second argument as `PrintOptions`. */
type ColumnKeys<Data extends object> = readonly NonNullable<Column<Data>['key']>[] & PrintOptions;

/** Nothing for an array. Where the compiler was told the row type and so infers nothing, either. */
// biome-ignore lint/suspicious/noConfusingVoidType: it is a return type
type Printed<Length> = unknown extends Length ? Promise<void> & void : void;

/**
 * Prints a table, fitted to the terminal and in colour where that is wanted. Unless the rows are an
 * array, it prints them as they arrive, and resolves when they end or the reader of a pipe goes away.
 * In place of the options it takes the keys of the columns to show, as `console.table` does.
 */
export function printTable<Data extends object, Length = unknown>(
  input: StreamInput<Data> | Collection | readonly (Data | Value)[] | RowsWith<Length>,
  options?: PrintOptions | NoInfer<ColumnKeys<Data>>,
): Printed<Length>;
export function printTable(input: object, options: PrintOptions = {}): unknown {
  const isKeys = Array.isArray(options);
  const { output, settings, toLines } = printSettings('printTable', isKeys ? {} : options);
  const table = isKeys ? withColumns(input, options) : input;
  const rows = Object((input as { rows?: unknown } | undefined)?.rows ?? input);
  if (comesOverTime(rows)) {
    return printStream(grid.stream(table as StreamInput, settings), (text) =>
      print(output, toLines(text)),
    );
  }
  const text = grid.render(table as TableInput, settings);
  if (text) printNow(output, toLines(text));
  return Array.isArray(rows) ? undefined : Promise.resolve();
}

/** Checks the options, and fills in from the terminal those left out. */
export function printSettings(owner: string, options: PrintOptions) {
  const others = Object.keys(options ?? {}).map((name) => [name, is.anything]);
  checkOptions(owner, options, { ...Object.fromEntries(others), ...printValidators });
  const { output: given, colorDepth: depth, ...rest } = options;
  const { output, width, color, colorDepth } = detectTerminal(given);
  const settings = {
    ...rest,
    maxWidth: rest.maxWidth ?? width,
    tooWide: rest.tooWide ?? 'auto',
    color: rest.color ?? color,
    theme: rest.theme ?? 'default',
  };

  const toLines = (text: string) => `${reduceColors(text, depth ?? colorDepth)}\n`;
  return { output, settings, toLines };
}

function comesOverTime(rows: object): boolean {
  const isAtHand = Array.isArray(rows) || [Map, Set, String].some((kind) => isInstance(rows, kind));
  return !isAtHand && (Symbol.iterator in rows || Symbol.asyncIterator in rows);
}

async function printStream(
  chunks: AsyncIterable<string>,
  write: (text: string) => unknown,
): Promise<void> {
  // Each chunk starts with the newline that ends the one before. Moving it to the end shows the
  // latest row as a whole line, so that other output cannot run into it.
  let first = true;
  for await (const chunk of chunks) {
    if (!(await write(first ? chunk : chunk.slice(1)))) return;
    first = false;
  }
}
