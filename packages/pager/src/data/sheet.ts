import {
  type ColumnModel,
  cellsOf,
  type PlacedCell,
  type ResolvedCell,
  type RowDetails,
  type Section,
  stripAnsi,
  type TableModel,
} from '@tablewright/core';
import { CELL_BYTES, memoryGuard } from '@tablewright/core/internal';
import type { Settings } from '../options.js';
import { cleanCell, cleanLine, cleanLines } from './clean.js';
import { Column } from './column.js';

interface Source {
  /** The first row holds the names, unless the rows turn out to bring their own. */
  namesInFirstRow(): boolean;
  readonly expectedRows: number | undefined;
}

const NO_HEADINGS: readonly number[] = [];

/** The rows read so far: those of the body, then those of the footer. It only ever grows. */
export class Sheet {
  readonly columns: Column[] = [];
  title = '';
  caption = '';
  hasHeader = false;
  isTree = false;
  bodyCount = 0;
  /** Nothing more will come. */
  complete = false;
  /** The source had more rows than `maxRows`. */
  overflowed = false;

  readonly #spend = memoryGuard();
  #table: TableModel | undefined;
  #namesRow: Section | undefined;
  // A row is a place in one of core's sections, which costs no object of its own.
  readonly #sections: Section[] = [];
  readonly #indexes: number[] = [];
  /** By row, the headings of its groups. The rows of a group share one list. Empty without groups. */
  readonly #headings: (readonly number[])[] = [];

  constructor(
    readonly settings: Settings,
    readonly source: Source,
  ) {}

  get rowCount(): number {
    return this.#sections.length;
  }

  get atLimit(): boolean {
    return this.bodyCount >= (this.settings.maxRows || Infinity);
  }

  begin(table: TableModel): void {
    let header = table.header.texts;
    if (header.length === 0 && this.source.namesInFirstRow()) {
      header = table.body.texts.slice(0, 1);
      this.#namesRow = table.body;
    }
    this.#table = { ...table, columns: [] };
    this.title = cleanLine(table.title ?? '');
    this.caption = cleanLine(table.caption ?? '');
    this.hasHeader = header.length > 0 || Boolean(this.settings.addHeader);
    this.addColumns(table.columns, (_, at) => header.map((names) => names[at]).join(' '));
  }

  addColumns(models: readonly ColumnModel[], nameOf = keyOf): void {
    models.forEach((model, at) => {
      const name = cleanLine(nameOf(model, at));
      const standIn = this.settings.addHeader ? numberedName(this.columns.length) : '';
      this.columns.push(new Column(model, this.hasHeader ? name || standIn : ''));
    });
    this.#table = { ...this.#table!, columns: this.columns.map(({ model }) => model) };
  }

  addRow(section: Section, index: number): void {
    if (section === this.#namesRow && index === 0) return;
    if (this.atLimit) this.overflowed = true;
    else this.#add(section, index);
  }

  addFooter(footer: Section): void {
    // Totals would count rows that are not shown.
    if (!this.overflowed) for (const index of footer.texts.keys()) this.#add(footer, index);
  }

  #add(section: Section, index: number): void {
    const isBody = section.kind === 'body';
    const texts = section.texts[index]!;
    const values = section.values[index]!;
    const details = section.details.get(index);
    const { role, guides } = details ?? {};
    // A heading has the whole line to itself.
    for (let at = 0; at < texts.length && role !== 'heading'; at++) {
      const text = cleanCell(onOneLine(texts[at]!, details?.cells[at]), this.settings);
      this.columns[at]!.measure(at === 0 && guides ? guides[0] + text : text);
      if (isBody && !role) this.columns[at]!.classify(text, values[at]);
    }
    if (role === 'heading' || this.hasGroups)
      this.#headings[this.rowCount] = isBody ? this.#nextHeadings(details) : NO_HEADINGS;
    this.isTree ||= Boolean(guides) && !role;
    this.#spend(texts.length * CELL_BYTES);
    this.#sections.push(section);
    this.#indexes.push(index);
    if (isBody) this.bodyCount++;
  }

  /** The headings of the body row that is being added. */
  #nextHeadings(details: RowDetails | undefined): readonly number[] {
    const above = this.#headings.at(-1) ?? NO_HEADINGS;
    if (details?.role === 'heading') return [...above.slice(0, details.level ?? 0), this.rowCount];
    return details?.level === undefined ? above : above.slice(0, details.level + 1);
  }

  /** A name for a column that is never empty. */
  label(column: number): string {
    return this.columns[column]?.name || numberedName(column);
  }

  /** What a row is in its group or tree. */
  details(row: number): RowDetails | undefined {
    return this.#sections[row]!.details.get(this.#indexes[row]!);
  }

  get hasGroups(): boolean {
    return this.#headings.length > 0;
  }

  /** The rows that head a row's groups, outermost first. A heading is among its own. */
  headingsOf(row: number): readonly number[] {
    return this.#headings[row] ?? NO_HEADINGS;
  }

  /** The names of the groups that a row stands in. */
  groupsOf(row: number): string[] {
    return this.headingsOf(row)
      .filter((heading) => heading !== row)
      .map((heading) => this.plainText(heading, 0));
  }

  /** A row's texts as they came, before any cleaning. */
  rawTexts(row: number): readonly string[] {
    return this.#sections[row]!.texts[this.#indexes[row]!]!;
  }

  /** A cell's text as it is shown. A row that came before its column has none. */
  text(row: number, column: number): string {
    const cell = this.details(row)?.cells[column];
    return cleanCell(onOneLine(this.#rawText(row, column), cell), this.settings);
  }

  /** A cell's text with its line breaks. */
  wholeText(row: number, column: number): string {
    return cleanLines(this.#rawText(row, column), this.settings);
  }

  #rawText(row: number, column: number): string {
    return this.rawTexts(row)[column] ?? this.settings.undef;
  }

  plainText(row: number, column: number): string {
    return stripAnsi(this.text(row, column));
  }

  value(row: number, column: number): unknown {
    return this.#sections[row]!.values[this.#indexes[row]!]![column];
  }

  /** By column, the alignment and style of a row's cells. */
  cells(row: number): readonly Pick<ResolvedCell, 'align' | 'style'>[] {
    return cellsOf(this.#table!, this.#sections[row]!, this.#indexes[row]!);
  }
}

/** The rows of a nested table would otherwise run together. */
const onOneLine = (text: string, cell: PlacedCell | undefined) =>
  cell?.isSubtable ? text.replaceAll('\n', '; ') : text;

const keyOf = ({ key }: ColumnModel, _at: number) => (typeof key === 'string' ? key : '');

const numberedName = (column: number) => `${column + 1}_col`;
