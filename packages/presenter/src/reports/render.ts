import { checkOptions, is, type Validator } from '@tablewright/core';
import { type CsvOptions, csv } from '@tablewright/csv';
import { type HtmlOptions, html } from '@tablewright/html';
import { positionOf, widthValidator } from '../records/fields.js';
import type { Store } from '../records/store.js';
import { type FixedOptions, renderFixed } from './fixed.js';
import { renderFull } from './full.js';
import { type PresenterTableOptions, reportColumns, tableOf, tableValidators } from './table.js';

interface DelimitedOptions extends CsvOptions {
  /** Puts the delimiter after the last value too. */
  trailingDelimiter?: boolean;
}

export type PresenterRenderOptions<Name extends string = string> =
  | (PresenterTableOptions<Name> & FixedOptions<Name> & { format?: 'fixed' })
  | (PresenterTableOptions<Name> & DelimitedOptions & { format: 'delimited' })
  | (PresenterTableOptions<Name> & HtmlOptions & { format: 'html' })
  | (Omit<PresenterTableOptions<Name>, 'header'> & { format: 'full' })
  | { format: 'count' };

type Format = NonNullable<PresenterRenderOptions['format']>;

/** A renderer checks the values of its own options. */
const passedTo = ({ optionNames }: { optionNames: readonly string[] }) =>
  Object.fromEntries(optionNames.map((name) => [name, is.anything]));

function rulesFor(format: Format): Readonly<Record<string, Validator>> {
  const { header: _, ...headless } = tableValidators;
  const overflow = is.oneOf('truncate', 'wrap');
  return {
    fixed: { ...tableValidators, widths: is.object, overflow, ellipsis: is.string },
    delimited: { ...tableValidators, trailingDelimiter: is.boolean, ...passedTo(csv) },
    html: { ...tableValidators, ...passedTo(html) },
    full: headless,
    count: {},
  }[format];
}

function check(store: Store, options: PresenterRenderOptions): void {
  const formatValidator = { format: is.oneOf('fixed', 'delimited', 'html', 'full', 'count') };
  const format = options?.format ?? 'fixed';
  checkOptions('render', { format }, formatValidator);
  checkOptions(`render as ${format}`, options, { ...formatValidator, ...rulesFor(format) });
  for (const [name, width] of Object.entries(('widths' in options && options.widths) || {})) {
    positionOf(store.fields, name, '"widths"');
    checkOptions('"widths"', { [name]: width }, { [name]: widthValidator });
  }
}

export function renderStore(store: Store, options: PresenterRenderOptions): string {
  check(store, options);
  if (options.format === 'count') return `Current data count:  ${store.rows.length}\n`;
  const columns = reportColumns(store, options);
  if (options.format === 'full') return renderFull(store, columns, options.title);
  const table = tableOf(store, columns, options);
  if (options.format === 'html') return html.render(table, { standalone: true, ...own(options) });
  if (options.format !== 'delimited') return renderFixed(table, columns, options);
  const { trailingDelimiter, ...dialect } = { keepControls: true, ...own(options) };
  if (!trailingDelimiter) return csv.render(table, dialect);
  // An empty last column leaves a delimiter at the end of every line.
  const header = table.header && [...columns.map(({ field }) => field.label), ''];
  return csv.render({ ...table, header, rows: table.rows.map((row) => [...row, '']) }, dialect);
}

/** The options that are left for a renderer, once the table is made. */
function own<Options extends PresenterTableOptions & { format: Format }>(options: Options) {
  const { format, columns, title, header, reprocess, ...rest } = options;
  return rest;
}
