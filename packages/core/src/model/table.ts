import { TableError } from '../error.js';
import { admit, type Gate } from '../features/needs.js';
import { checkOptions, isObject, type OptionRules, rule } from '../options.js';
import { isRow } from './brands.js';
import { type ColumnPlan, type ColumnSpec, planColumns } from './columns.js';
import { FooterReader } from './footer.js';
import { headerOf, listRows, namesIn } from './header.js';
import type { TableInput, TableSettings } from './input.js';
import type { ColumnModel, TableModel } from './model.js';
import { type FieldReader, ownFields } from './records.js';
import { appearanceRules, heightRule, widthRule } from './rules.js';
import { SectionReader, type SectionSettings } from './section.js';
import { describeValue } from './value.js';

export interface Reading {
  readonly gate: Gate;
  readonly nullText?: string;
  readonly fields?: FieldReader;
  /** The header of a column that has a key and no header of its own. */
  readonly toHeader?: (key: string) => string;
}

const rowsRule = rule.either(rule.list, { expects: 'a row()', test: isRow });

const tableRules: OptionRules<TableSettings> = {
  title: rule.string,
  caption: rule.string,
  header: rule.either(rowsRule, { expects: 'false', test: (value) => value === false }),
  footer: rule.either(rule.list, rule.object),
  columns: rule.list,
  ...appearanceRules,
  width: widthRule,
  height: heightRule,
  rowStyle: rule.function,
};

/** Parts an input into its rows and its settings. */
export function splitInput(input: unknown): { rows: unknown; settings: TableSettings } {
  if (!isObject(input) || !('rows' in input)) return { rows: input, settings: {} };
  const { rows, ...settings } = input;
  checkOptions('Table', settings, tableRules);
  return { rows, settings };
}

export function notRows(rows: unknown, wanted: string): TableError {
  const message = `Expected ${wanted} of rows, or a table with "rows", not ${describeValue(rows)}.`;
  return new TableError('INVALID_INPUT', message);
}

/** The model of a table whose rows are all at hand. */
export function readTable(input: unknown, reading: Reading): TableModel {
  const { rows, settings } = splitInput(input);
  if (!Array.isArray(rows)) throw notRows(rows, 'an array');
  return new TableReader(settings, rows, reading).whole();
}

/** The model of a table with all its attributes, for code that lays tables out by other means. */
export function toModel<Data extends object>(
  input: TableInput<Data>,
  nullText?: string,
): TableModel {
  return readTable(input, { gate: () => true, nullText });
}

/** Settles a table's columns from its first rows, and reads any that follow against them. */
export class TableReader {
  /** The table with its first rows. They do not count toward totals yet. */
  readonly sample: TableModel;
  readonly plan: ColumnPlan;
  readonly footer: FooterReader;
  /** The number of columns, which a stream may raise. */
  width: number;
  readonly #settings: SectionSettings;
  readonly #body: SectionReader;

  constructor(given: TableSettings, rows: readonly unknown[], reading: Reading) {
    const { gate, nullText = '', fields = ownFields, toHeader } = reading;
    const settings = admit(given, 'Table', gate);
    const [givenHeader, footerRows] = [listRows(settings.header), listRows(settings.footer)];
    const keyed = rows.length > 0 ? rows : footerRows;
    const plan = planColumns(settings.columns ?? [], keyed, namesIn(givenHeader), gate, fields);
    this.plan = plan;
    this.#settings = { plan, gate, nullText, rowStyle: settings.rowStyle };

    const margins = { plan, gate, nullText: '' };
    const headerRows = settings.header === undefined ? headerOf(plan, toHeader) : givenHeader;
    const header = new SectionReader('header', headerRows, margins);
    const body = this.readBody(rows, 0);
    this.#body = body;
    this.footer = new FooterReader(footerRows, margins);
    const width = Math.max(header.width, body.width, this.footer.width);
    this.width = width;

    this.sample = {
      title: settings.title || undefined,
      caption: settings.caption || undefined,
      columns: Array.from({ length: width }, (_, at) => inherit(plan.specs[at], settings)),
      header: header.widen(width),
      body: body.widen(width),
      footer: this.footer.read(width),
      style: settings.style,
      height: settings.height,
      bodyIs: 'stand-ins',
    };
  }

  /** The model, given that the first rows were all the rows. */
  whole(): TableModel {
    const { sample, footer } = this;
    footer.add(this.#body);
    return { ...sample, footer: footer.read(sample.columns.length), bodyIs: 'whole' };
  }

  readBody(rows: readonly unknown[], offset: number): SectionReader {
    return new SectionReader('body', rows, this.#settings, offset);
  }
}

function inherit(spec: ColumnSpec = {}, table: TableSettings): ColumnModel {
  const bounded = spec.minWidth !== undefined || spec.maxWidth !== undefined;
  return {
    key: spec.key,
    align: spec.align ?? table.align,
    valign: spec.valign ?? table.valign,
    padding: spec.padding ?? table.padding,
    vpadding: spec.vpadding ?? table.vpadding,
    style: typeof spec.style === 'function' ? undefined : spec.style,
    width: spec.width ?? (bounded ? undefined : table.width),
    minWidth: spec.minWidth,
    maxWidth: spec.maxWidth,
    overflow: spec.overflow,
    priority: spec.priority,
    raw: spec.raw,
  };
}
