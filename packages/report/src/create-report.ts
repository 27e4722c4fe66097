import {
  type CommonOptions,
  checkOptions,
  is,
  type Renderer,
  type Table,
  TableError,
  type Validators,
} from '@tablewright/core';
import type { CsvOptions } from '@tablewright/csv';
import type { HtmlOptions } from '@tablewright/html';
import { prepareColumn, type ReportColumn } from './columns.js';
import { chooseFormat, type WriteOptions, writeValidators } from './formats.js';
import { type Hierarchy, hierarchyFor, hierarchyValidators } from './hierarchy.js';
import { type GroupHeading, isTable, RowReader } from './rows.js';
import type { ReportTextOptions } from './ruled-text.js';
import { fileOf, send, type Target } from './target.js';

export interface ReportDefinition<Data extends object = object> extends Hierarchy<Data> {
  columns: readonly ReportColumn<Data>[];
  title?: string;
  caption?: string;
  /** Labels and values under the columns, such as core's `total('sum')`. */
  footer?: readonly unknown[];
  /** For the columns that read a key or a method and have no default of their own. */
  defaultValue?: unknown;
  /** Returns a heading to put above a row that begins a group. */
  groupHeading?: GroupHeading<Data>;
}

interface OptionsByFormat {
  text: ReportTextOptions;
  html: HtmlOptions;
  csv: CsvOptions;
  tsv: CsvOptions;
}

/** Rows, or a table that holds them, such as `readTable` gives. */
type KnownRows<Data> = Iterable<Data> | { readonly rows: readonly Data[] };
type Rows<Data> = KnownRows<Data> | AsyncIterable<Data>;

/** Columns that are defined once, for any rows and any format. */
export interface Report<Data extends object = object> {
  /** The rows as a table of the shared model, which any renderer can print. */
  toTable(rows: KnownRows<Data>): Table;

  render<Name extends keyof OptionsByFormat = 'text'>(
    rows: KnownRows<Data>,
    format?: Name,
    options?: OptionsByFormat[Name] & CommonOptions,
  ): string;
  render<Options extends object, Output>(
    rows: KnownRows<Data>,
    renderer: Renderer<Options, Output>,
    options?: Options & CommonOptions,
  ): Output;

  /** Yields the report in pieces, as the rows arrive. */
  stream<Name extends keyof OptionsByFormat = 'text'>(
    rows: Rows<Data>,
    format?: Name,
    options?: OptionsByFormat[Name] & CommonOptions,
  ): AsyncIterable<string>;
  stream<Options extends object, Output>(
    rows: Rows<Data>,
    renderer: Renderer<Options, Output>,
    options?: Options & CommonOptions,
  ): AsyncIterable<Output>;

  /** Writes to a file, in the format of its ending, or to a stream; by default standard output. */
  write(rows: Rows<Data>, target?: Target, options?: WriteOptions): Promise<void>;
}

const definitionValidators: Validators<ReportDefinition> = {
  columns: {
    expects: 'a list of one or more columns',
    test: (value) => Array.isArray(value) && value.length > 0,
  },
  title: is.string,
  caption: is.string,
  footer: is.list,
  defaultValue: is.anything,
  groupHeading: is.function,
  ...hierarchyValidators,
};

export function createReport<Data extends object = object>(
  definition: ReportDefinition<Data>,
): Report<Data>;
export function createReport(definition: ReportDefinition): Report {
  checkOptions('createReport', definition, definitionValidators);
  const { columns = null, title, caption, footer, defaultValue, groupHeading } = definition;
  checkOptions('createReport', { columns }, definitionValidators);
  const prepared = columns!.map((column, at) => prepareColumn(column, at, defaultValue));
  const settings = { title, caption, footer, columns: prepared.map(({ settings }) => settings) };

  const isArranged = (definition.groupBy ?? definition.children) !== undefined;
  if (isArranged && groupHeading) {
    const message =
      'createReport: "groupHeading" cannot be joined with "groupBy" or "children". Use "groupBy".';
    throw new TableError('INVALID_OPTION', message);
  }

  function tableWith<Source>(readRows: (reader: RowReader) => Source) {
    const reader = new RowReader(prepared, groupHeading, isArranged, footer !== undefined);
    return { ...settings, ...hierarchyFor(definition, reader), rows: readRows(reader) };
  }
  const table = (given: KnownRows<object>) =>
    tableWith((reader) => [...reader.readAll(isTable(given) ? given.rows : given)]);
  const live = (rows: Rows<object>) =>
    Array.isArray(rows) || isTable(rows)
      ? table(rows)
      : tableWith((reader) => reader.readLive(rows));

  return {
    toTable: table,
    render: (rows: KnownRows<object>, format?: WriteOptions['format'], formatOptions?: object) =>
      chooseFormat({ format, formatOptions }).render(table(rows)),
    stream: (rows: Rows<object>, format?: WriteOptions['format'], formatOptions?: object) =>
      chooseFormat({ format, formatOptions }).stream(live(rows)),
    async write(rows, target, options = {}) {
      checkOptions('write', options, writeValidators);
      await send(chooseFormat(options, fileOf(target)).document(live(rows)), target);
    },
  } as Report;
}
