import { extname } from 'node:path';
import {
  checkOptions,
  is,
  type Renderer,
  type StreamInput,
  TableError,
  type TableInput,
  type Validators,
} from '@tablewright/core';
import { isDevice } from '@tablewright/core/save-file';
import { csv } from '@tablewright/csv';
import { html } from '@tablewright/html';
import { ruledText } from './ruled-text.js';
import { loadWorkbooks } from './workbooks.js';

type Chunk = string | Uint8Array;
type Drawer = Pick<Renderer<object, Chunk>, 'render' | 'stream'>;

/** A format that few reports need, and that loads when it is first written. */
function loadedOnUse(name: string, load: () => Promise<Drawer>): Drawer {
  return {
    render() {
      const message = `render() cannot wait for a package to load. Pass it the ${name} renderer of @tablewright/${name}, or use write().`;
      throw new TableError('INVALID_OPTION', message);
    },
    async *stream(input, options) {
      yield* (await load()).stream(input, options);
    },
  };
}

const xlsx = loadedOnUse('xlsx', async () => (await loadWorkbooks()).xlsx);
const json = loadedOnUse('json', async () => (await import('@tablewright/json')).json);
const markdown = loadedOnUse(
  'markdown',
  async () => (await import('@tablewright/markdown')).markdown,
);
const latex = loadedOnUse('latex', async () => (await import('@tablewright/latex')).latex);

type FormatName =
  'text' | 'html' | 'csv' | 'tsv' | 'xlsx' | 'json' | 'jsonl' | 'markdown' | 'latex';

interface BuiltIn {
  readonly renderer: Drawer;
  readonly endings: readonly string[];
  readonly defaults?: object;
}

const FORMATS: Readonly<Record<FormatName, BuiltIn>> = {
  text: { renderer: ruledText, endings: [] },
  html: { renderer: html, endings: ['.html', '.htm'], defaults: { standalone: true } },
  csv: { renderer: csv, endings: ['.csv'] },
  tsv: { renderer: csv, endings: ['.tsv'], defaults: { delimiter: '\t' } },
  xlsx: { renderer: xlsx, endings: ['.xlsx'] },
  json: { renderer: json, endings: ['.json'] },
  jsonl: { renderer: json, endings: ['.jsonl', '.ndjson'], defaults: { lines: true } },
  markdown: { renderer: markdown, endings: ['.md', '.markdown'] },
  latex: { renderer: latex, endings: ['.tex'], defaults: { standalone: true } },
};

const NAMES = Object.keys(FORMATS) as FormatName[];
const nameOf = (format: string) => format.toLowerCase().replace('txt', 'text') as FormatName;

export interface WriteOptions {
  /** By default, the one that the file's ending names, and otherwise text. */
  format?: FormatName | 'txt' | Renderer<never, Chunk>;
  /** For the format's renderer. */
  formatOptions?: object;
}

const formatValidator = {
  expects: `${NAMES.join(', ')} or a renderer`,
  test: (value: unknown) =>
    typeof value === 'string'
      ? NAMES.includes(nameOf(value))
      : is.function.test((value as Renderer | null)?.render),
};

export const writeValidators: Validators<WriteOptions> = {
  format: formatValidator,
  formatOptions: is.object,
};

/** A renderer with its options settled. */
export interface Format {
  /** Left out for a renderer that was passed in. */
  readonly name: FormatName | undefined;
  readonly options: object;
  render(input: TableInput): Chunk;
  stream(input: StreamInput): AsyncIterable<Chunk>;
  /** Like `stream`, but the text of a terminal renderer gets its final newline. */
  document(input: StreamInput): AsyncIterable<Chunk>;
}

export function chooseFormat({ format, formatOptions = {} }: WriteOptions, file?: string): Format {
  checkOptions('Report', { format, formatOptions }, writeValidators);
  const chosen = typeof format === 'string' ? nameOf(format) : (format ?? formatOfFile(file));
  const name = typeof chosen === 'string' ? chosen : undefined;
  const { renderer, defaults } = name
    ? FORMATS[name]
    : { renderer: chosen as Drawer, defaults: {} };
  const isDataFile = renderer === csv && name && file !== undefined && !isDevice(file);
  const options = { ...defaults, ...(isDataFile && { keepControls: true }), ...formatOptions };
  return {
    name,
    options,
    render: (input) => renderer.render(input, options),
    stream: (input) => renderer.stream(input, options),
    async *document(input) {
      let last: Chunk = '';
      for await (last of renderer.stream(input, options)) yield last;
      if (typeof last === 'string' && /[^\r\n]$/.test(last.slice(-1))) yield '\n';
    },
  };
}

function formatOfFile(file = ''): FormatName {
  const ending = extname(file).toLowerCase();
  if (ending !== '.xls')
    return NAMES.find((name) => FORMATS[name].endings.includes(ending)) ?? 'text';
  throw new TableError(
    'INVALID_OPTION',
    `The old .xls format is not written. Name the file "${file}x".`,
  );
}
