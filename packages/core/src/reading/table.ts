import { checkSize } from '../check-limit.js';
import { TableError } from '../error.js';
import { supportedAttributes } from '../features/attributes.js';
import { dataOf } from '../input/brands.js';
import type { Collection, TableInput, TableSettings } from '../input/table.js';
import type { TableModel } from '../model/model.js';
import { isObject } from '../options.js';
import {
  type FieldReader,
  headerOf,
  inOrderOf,
  keysOf,
  ownFields,
  readPath,
} from '../plain/records.js';
import { type ColumnPlan, checkKeys, planColumns, toColumnModel } from './columns.js';
import { FooterReader } from './footer.js';
import { groupRows, isGroupRow, levelsOf } from './groups.js';
import { listRows, namesIn } from './header.js';
import { impliedSpans } from './implied-spans.js';
import type { ModelOptions } from './options.js';
import { keysIn } from './row-values.js';
import { SectionReader, type SectionSettings } from './section.js';
import { notRows, type SplitInput, splitInput } from './shapes.js';
import { flattenTrees } from './trees.js';

/** @internal The model of a table whose rows are all at hand. */
export function buildModel(input: unknown, options: ModelOptions): TableModel {
  const split = splitInput(input, options);
  if (!Array.isArray(split.rows)) throw notRows(split.rows, 'an array');
  return new TableReader(split, split.rows, options).whole();
}

/** The model of a table with all its attributes, for code that lays tables out by other means. */
export function toModel<Data extends object>(
  input: TableInput<Data> | Collection,
  nullText?: string,
): TableModel {
  // Such code may know nothing of guides, so it gets those of trees and groups as text.
  const supports = (feature: string) => feature !== 'canTree' && feature !== 'canNestGroups';
  return buildModel(input, { supports, nullText, impliedSpans });
}

/** @internal Settles a table's columns from its first rows, and reads any that follow against them. */
export class TableReader {
  /** The table with its first rows. They do not count toward totals yet. */
  readonly sample: TableModel;
  readonly plan: ColumnPlan;
  readonly footer: FooterReader;
  /** The number of columns, which a stream may raise. */
  width: number;
  readonly #settings: SectionSettings;
  readonly #body: SectionReader;
  #last: SectionReader | undefined;

  constructor(input: SplitInput, given: readonly unknown[], options: ModelOptions) {
    const { supports, nullText = '', fields = ownFields } = options;
    const settings = supportedAttributes(input.settings, 'Table', supports);
    const { groupBy, children, groupFooter } = settings;
    if (groupFooter && groupBy === undefined)
      throw new TableError('INVALID_OPTION', 'Table: "groupFooter" needs "groupBy".');
    checkSize(given.length, 0);
    const levels = levelsOf(settings);
    const grouped = levels.length > 0 ? groupRows(given, settings, fields, nullText) : given;
    const childKeys = new Set<unknown>([children]);
    const rows =
      children === undefined ? grouped : flattenTrees(grouped, children, fields, childKeys);
    const footerRows = listRows(settings.footer);
    const keyed = rows.length > 0 ? rows : footerRows;
    const planned = planColumns(
      settings.columns ?? [],
      rows,
      () => shownKeys(keyed, input, fields, childKeys),
      supports,
      fields,
      levels,
    );
    const plan = options.dataPlan?.(planned) ?? planned;

    const keys = plan.specs.map(({ key }) => key);
    checkKeys(
      'The footer',
      [...keysOf([...footerRows, ...grouped.filter(isGroupRow)].map(dataOf), fields)],
      (key) => keys.some((known) => `${known}` === key),
      'column',
    );
    if (options.strict && given.length > 0) {
      const records = rows.map(dataOf).filter(isObject);
      const hasKey = (key: string) =>
        records.some((row) => key in row || readPath(fields, row, key) !== undefined);
      const read = plan.specs.map(({ key, value }) => value ?? key);
      checkKeys('The table', [...read, ...levels, children], hasKey, 'row');
    }

    this.plan = plan;
    this.#settings = { ...options, plan, rowStyle: settings.rowStyle };
    const withoutNullText = { ...options, plan, nullText: '' };
    const names = headerOf(plan.specs, options.toHeader);
    const headerRows = listRows(settings.header ?? (names && [names]));
    const header = new SectionReader('header', headerRows, withoutNullText);
    const body = new SectionReader('body', rows, this.#settings);
    this.#body = body;
    this.footer = new FooterReader(footerRows, withoutNullText);
    const width = Math.max(header.width, body.width, this.footer.width);
    this.width = width;
    body.widen(width);
    options.impliedSpans?.merge(body, plan.specs);

    // A tree stands on the left, even if it is one of numbers.
    const firstColumn = children === undefined ? settings : { align: 'left' as const, ...settings };
    this.sample = {
      title: settings.title || undefined,
      caption: settings.caption || undefined,
      columns: Array.from({ length: width }, (_, at) =>
        toColumnModel(plan.specs[at], at === 0 ? firstColumn : settings),
      ),
      header: header.widen(width),
      body,
      footer: this.footer.read(width),
      style: settings.style,
      height: settings.height,
      bodyIs: 'stand-ins',
    };
  }

  /** The model with the first rows in its totals. `isLast` says that they were all the rows. */
  whole(isLast = true): TableModel {
    const { sample, footer } = this;
    this.#last = this.#body;
    footer.add(this.#body);
    return { ...sample, footer: footer.read(sample.columns.length, isLast), bodyIs: 'whole' };
  }

  /** Reads the rows that follow those read so far. Stand-ins are not among these. */
  readBody(rows: readonly unknown[]): SectionReader {
    const last = this.#last;
    const offset = last ? last.offset + last.rows.length : 0;
    this.#last = new SectionReader('body', rows, this.#settings, offset, last?.dataCount);
    return this.#last;
  }
}

/** The keys of the records, but for those that the tree or the headings show. */
function shownKeys(
  rows: readonly unknown[],
  { settings, keyField }: SplitInput,
  fields: FieldReader,
  childKeys: ReadonlySet<unknown>,
): string[] {
  const { header, columns }: TableSettings = settings;
  const keys = new Set([...(keyField ? [keyField] : []), ...keysIn(rows.map(dataOf), fields)]);
  for (const key of childKeys) keys.delete(key as string);
  const names = namesIn(listRows(header));
  const described = Array.isArray(columns) ? columns.filter((column) => !column?.value) : [];
  const fewest = Math.max(names.length, described.length, 1);
  for (const key of levelsOf(settings) as string[])
    if (!names.includes(key) && keys.size > fewest) keys.delete(key);
  return inOrderOf(names, keys);
}
