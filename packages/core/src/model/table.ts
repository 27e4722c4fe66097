import { TableError } from '../error.js';
import { admit, type Gate } from '../features/needs.js';
import { checkOptions, isObject, type OptionRules, rule } from '../options.js';
import { dataOf, isRow } from './brands.js';
import { type ColumnPlan, type ColumnSpec, planColumns } from './columns.js';
import { FooterReader } from './footer.js';
import { ROW, type TableInput, type TableSettings } from './input.js';
import type { ColumnModel, TableModel } from './model.js';
import { appearanceRules, heightRule, widthRule } from './rules.js';
import { SectionReader, type SectionSettings } from './section.js';
import { describeValue } from './value.js';

export interface Reading {
  readonly gate: Gate;
  readonly nullText?: string;
  /** Turns an object given as a row into the record to read. */
  readonly toRecord?: (row: object) => object;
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

  constructor(
    given: TableSettings,
    firstRows: readonly unknown[],
    private readonly reading: Reading,
  ) {
    const { gate, nullText = '', toHeader } = reading;
    const settings = admit(given, 'Table', gate);
    const rows = this.toRecords(firstRows);
    const plan = planColumns(settings.columns ?? [], rows, gate);
    this.plan = plan;
    this.#settings = { plan, gate, nullText, rowStyle: settings.rowStyle };

    const margins = { plan, gate, nullText: '' };
    const headerRows = listRows(settings.header ?? headerOf(plan, toHeader));
    const header = new SectionReader('header', headerRows, margins);
    const body = this.readBody(rows, 0);
    this.footer = new FooterReader(listRows(settings.footer), margins);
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
    footer.add(sample.body);
    return { ...sample, footer: footer.read(sample.columns.length), bodyIs: 'whole' };
  }

  toRecords(rows: readonly unknown[]): readonly unknown[] {
    const { toRecord } = this.reading;
    if (!toRecord) return rows;
    return rows.map((row) => {
      const data = dataOf(row);
      if (!isObject(data)) return row;
      return isRow(row) ? { [ROW]: row[ROW], cells: toRecord(data) } : toRecord(data);
    });
  }

  readBody(records: readonly unknown[], offset: number): SectionReader {
    return new SectionReader('body', records, this.#settings, offset);
  }
}

function listRows(rows: unknown): readonly unknown[] {
  if (!rows) return [];
  const nested = Array.isArray(rows) && rows.every((row) => Array.isArray(row) || isRow(row));
  return nested ? rows : [rows];
}

function headerOf({ specs }: ColumnPlan, toHeader = (key: string) => key): unknown[][] {
  const names = specs.map(
    ({ header, key }) => header ?? (typeof key === 'string' ? toHeader(key) : undefined),
  );
  return names.some((name) => name !== undefined) ? [names] : [];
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
