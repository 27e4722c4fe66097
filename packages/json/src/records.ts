import type { ColumnModel, Section, TableModel } from '@tablewright/core';
import { headersOf, uniqueNames } from '@tablewright/core/internal';
import { embed, type Quote, quote, quoteExactly, withoutEscapes } from './string.js';
import { stringify } from './value.js';

export interface RecordOptions {
  /** Writes each cell's text, after its `format`, in place of its value. */
  formatted?: boolean;
  /** Keeps colours and other escape sequences in strings and names, written as `\u001b`. */
  keepEscapes?: boolean;
}

/** Writes rows as objects, or as lists if the columns have no names. */
export class RecordWriter {
  /** No two are the same, so that no parser drops a value. */
  #names: readonly string[] | undefined;
  /** By column, what comes before its value. */
  #prefixes: readonly string[] = [];
  readonly #raw: boolean[] = [];
  /** The headings of the rows that follow, as fields, outermost first. */
  readonly #groups: string[] = [];
  readonly #quote: Quote;

  constructor(
    { columns, header }: TableModel,
    private readonly options: RecordOptions,
    private readonly writeTable: (table: TableModel) => string,
  ) {
    const isNamed = header.texts.length > 0 || columns.some(({ key }) => typeof key === 'string');
    this.#names = isNamed || columns.length === 0 ? [] : undefined;
    this.#quote = options.keepEscapes ? quoteExactly : quote;
    const headers = headersOf(header, columns.length);
    this.addColumns(columns, options.keepEscapes ? headers : headers.map(withoutEscapes));
  }

  addColumns(columns: readonly ColumnModel[], headers: readonly string[] = []): void {
    const added = columns.map(({ key }, at) => headers[at] || (typeof key === 'string' ? key : ''));
    this.#names &&= uniqueNames([...this.#names, ...added]);
    for (const { raw } of columns) this.#raw.push(raw === true);
    const names = this.#names;
    this.#prefixes = this.#raw.map(
      (_, at) => (at > 0 ? ',' : '') + (names ? `${this.#quote(names[at]!)}:` : ''),
    );
  }

  /** A row with all that is under it in a tree. It is empty for a row that another record holds. */
  write(section: Section, index: number): string {
    const { kind, details, texts, values } = section;
    if (kind === 'footer') return this.#enclose(this.#fields(section, index));
    const { role, depth, level } = details.get(index) ?? {};
    if (depth) return '';
    const groups = this.#groups;
    if (role === 'heading') {
      const isLone = values[index]!.length === 1;
      groups.length = level ?? 0;
      if (isLone) {
        const label = this.#label(level ? `group_${level + 1}` : 'group');
        groups.push(`${label}${this.#groupName(values[index]![0], texts[index]![0]!)},`);
        const next = details.get(index + 1);
        const hasRows = index + 1 < texts.length && (next?.role !== 'heading' || next.level);
        return hasRows ? '' : this.#enclose(groups.join('').slice(0, -1));
      }
    } else if (level !== undefined) groups.length = level + 1;
    const mark = role === 'subtotal' && this.#names ? `,${this.#label('subtotal')}true` : '';
    return this.#enclose(groups.join('') + this.#tree(section, index, 0) + mark);
  }

  /** A number or a missing value stays what it is. */
  #groupName(value: unknown, text: string): string {
    return this.options.formatted || value === ''
      ? this.#quote(text)
      : stringify(value ?? null, this.#quote);
  }

  #enclose(fields: string): string {
    return this.#names ? `{${fields}}` : `[${fields}]`;
  }

  /** What comes before a value that is no column's. */
  #label(wanted: string): string {
    if (!this.#names) return '';
    let name = wanted;
    while (this.#names.includes(name)) name += '_';
    return `"${name}":`;
  }

  /** A row's fields, and its children as one more. */
  #tree(section: Section, index: number, depth: number): string {
    const fields = this.#fields(section, index);
    const depthAt = (at: number) => section.details.get(at)?.depth ?? 0;
    if (depthAt(index + 1) <= depth) return fields;
    const children: string[] = [];
    for (let at = index + 1; depthAt(at) > depth; at++)
      if (depthAt(at) === depth + 1)
        children.push(this.#enclose(this.#tree(section, at, depth + 1)));
    return `${fields},${this.#label('children')}[${children.join(',')}]`;
  }

  #fields({ texts, values, details }: Section, index: number): string {
    const prefixes = this.#prefixes;
    const cells = details.get(index)?.cells;
    let fields = '';
    for (let at = 0; at < prefixes.length; at++) {
      const subtable = cells?.[at]?.subtable;
      const field = subtable
        ? this.writeTable(subtable)
        : this.#field(values[index]![at], texts[index]![at]!, at);
      fields += prefixes[at] + field;
    }
    return fields;
  }

  #field(value: unknown, text: string, column: number): string {
    // A missing value may still have a text, from `nullText` or a `format`.
    if (value == null && text === '') return 'null';
    const given = this.options.formatted || value == null ? text : value;
    if (typeof given !== 'string') return stringify(given, this.#quote);
    return this.#raw[column] ? embed(given) : this.#quote(given);
  }
}
