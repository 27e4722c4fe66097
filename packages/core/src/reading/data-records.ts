import { dataOf } from '../input/brands.js';
import type { TableSettings } from '../input/table.js';
import { bodyModel } from '../model/body-model.js';
import { headersOf } from '../model/headers.js';
import type { ColumnModel, Section, TableModel } from '../model/model.js';
import { ownFields, readPath } from '../plain/records.js';
import { uniqueNames } from '../unique-names.js';
import { formatValue } from '../value.js';
import { type Accessor, fieldOf } from './arranged-rows.js';
import { isComputedByFormat, unwrap } from './cell.js';
import type { ColumnPlan, ColumnSpec } from './columns.js';
import { groupKeyIn, levelsOf } from './groups.js';
import type { SectionReader } from './section.js';
import { splitInput } from './shapes.js';

/** The plan without what only presents a value. A `format` stays where it is what computes one. */
export function dataPlan(plan: ColumnPlan): ColumnPlan {
  const specs = plan.specs.map(({ format, style, link, merge, ...spec }): ColumnSpec => {
    if (isComputedByFormat(spec, plan.selects)) return { ...spec, format };
    if (!spec.isAdded || spec.value || !format || format.length < 2) return spec;
    const value = (row: unknown) =>
      readPath(plan.fields, Object(row), spec.key!) ?? format(undefined, row);
    return { ...spec, value };
  });
  return { ...plan, specs, computes: specs.some(({ value }) => value) };
}

/** Turns a model that was read under `dataPlan` into one of the data alone. */
export class DataRecords {
  /** The columns and the header. Its body is empty; `of` gives the rows. */
  readonly table: TableModel;
  readonly #names: readonly string[] | undefined;
  /** The groups' fields, and then the other columns by their index. */
  readonly #groups: readonly Accessor[];
  readonly #others: number[];
  #width: number;
  #last: readonly [given: Section, records: Section] | undefined;

  constructor(
    { columns, header, body }: TableModel,
    settings: TableSettings,
    private readonly nullText = '',
  ) {
    const { rows, plan, details } = body as SectionReader;
    const first = dataOf(rows.find((_, index) => !details.get(index)?.role)) ?? [];
    const headers = headersOf(header, columns.length);
    const names = columns.map(({ key }, at) => (typeof key === 'string' ? key : headers[at]!));

    this.#groups = levelsOf(settings).map((by) => groupKeyIn(first, by, settings));
    const shownAt = this.#groups.map((key) => columnShowing(key, plan, columns.length));
    this.#width = columns.length;
    this.#others = [...columns.keys()].filter((at) => !shownAt.includes(at));

    const groupNames = this.#groups.map((key, level) =>
      typeof key === 'string' ? key : names[shownAt[level]!] || 'group',
    );
    const all = [...groupNames, ...this.#others.map((at) => names[at]!)];
    const isNamed = names.some(Boolean) || this.#groups.some((key) => typeof key === 'string');
    this.#names = isNamed ? uniqueNames(all) : undefined;
    const dataColumns = [...shownAt, ...this.#others].map(
      (shown, at): ColumnModel => ({ key: this.#names?.[at], raw: columns[shown]?.raw }),
    );
    const empty = bodyModel(dataColumns, [], new Map());
    const texts = this.#names && settings.header !== false ? [this.#names] : [];
    this.table = { ...empty, header: { ...empty.header, texts, values: texts } };
  }

  addColumns(count: number): void {
    for (let added = 0; added < count; added++) this.#others.push(this.#width++);
  }

  /** The same rows, under the same indexes. Headings and subtotals are empty, and not to be written. */
  of(section: Section): Section {
    if (this.#last?.[0] === section) return this.#last[1];
    const values = this.#values(section as SectionReader);
    const texts = values.map((row) => row.map((value) => dataText(value, this.nullText)));
    this.#last = [section, { ...this.table.body, offset: section.offset, values, texts }];
    return this.#last[1];
  }

  #values({ rows, values, details }: SectionReader): unknown[][] {
    let groups: unknown[] = [];
    return values.map((_, index) => {
      const { role, depth, cells } = details.get(index) ?? {};
      if (role) return [];
      const data = Object(dataOf(rows[index]));
      // In a tree, a row without the field is in the group of its root.
      const read = (key: Accessor, level: number) =>
        depth && typeof key === 'function'
          ? groups[level]
          : (unwrap(fieldOf(data, key, 'groupBy', ownFields))[0] ?? (depth && groups[level]));
      const record = this.#groups.map(read);
      if (!depth) groups = record.slice();
      for (const at of this.#others) {
        // A cell that spans rows belongs to each of their records.
        const cell = cells?.[at];
        const value = values[cell?.row ?? index]![at];
        record.push(cell?.subtable ? DataRecords.#list(cell.subtable, value) : value);
      }
      return record;
    });
  }

  /** A table within a cell, as the list of its records. */
  static #list(table: TableModel, given: unknown): unknown[] {
    const records = new DataRecords(table, splitInput(given, {}).settings);
    const names = records.#names;
    return records
      .#values(table.body as SectionReader)
      .filter((_, index) => !table.body.details.get(index)?.role)
      .map((row) => (names ? Object.fromEntries(names.map((name, at) => [name, row[at]])) : row));
  }
}

/** The column that shows a field as it is, or -1. The items of an array fill those that compute nothing. */
function columnShowing(key: Accessor, { specs, selects }: ColumnPlan, width: number): number {
  const given = Array.from({ length: width }, (_, at) => at).filter((at) => !specs[at]?.value);
  const byPlace = typeof key === 'number' && !selects ? given[key] : undefined;
  return byPlace ?? given.find((at) => specs[at]?.key === key) ?? -1;
}

/** Lists and plain objects are written as JSON, which a program can read, and in full. */
function dataText(value: unknown, nullText: string): string {
  const isStructure =
    typeof value === 'object' && (Array.isArray(value) || value?.constructor === Object);
  if (!isStructure) return formatValue(value, nullText);
  try {
    return JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}` : item));
  } catch {
    return formatValue(value);
  }
}
