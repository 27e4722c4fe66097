import type { TextRow } from '../dataset.js';
import { isOverExpanded, limits, overLimit } from '../limits.js';
import { contentOf, type StoredCell } from './cell.js';
import { plainRows } from './shortcuts.js';
import { StringReader } from './strings.js';
import type { Sheet, Workbook } from './workbook.js';
import type { Attributes, XmlHandler } from './xml.js';

/** A row that has a value. Its fields reach from column A to its last value. */
export interface SheetRow {
  readonly fields: TextRow;
  readonly line: number;
}

const LAST_ROW = 1_048_576;
const LAST_COLUMN = 16_384;
const LETTER_A = 0x41;

/** The column of an address such as `AB12`, from 1. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= LETTER_A; at++) {
    column = column * 26 + (address.charCodeAt(at) & 0x1f);
  }
  return column;
}

/** Adds blanks to a row until it is so long. */
export function padRow(fields: TextRow, length: number): TextRow {
  while (fields.length < length) {
    fields.push('');
    fields.literals?.push(true);
  }
  return fields;
}

/** One reading of a sheet. A row or cell without an address follows the one before it. */
export class SheetReader implements XmlHandler {
  readonly shortcut = plainRows;
  readonly #rows: SheetRow[] = [];
  #fields: TextRow = [];
  #line = 0;
  #hasLine = false;
  #column = 0;
  #cell: StoredCell | undefined;
  #isInValue = false;
  readonly #inline = new StringReader();
  readonly #results = { missing: 0, zero: 0, other: 0 };
  readonly #extent = { rows: 0, width: 0, characters: 0 };

  /** `marksLiterals` says that rows are to tell numbers and booleans from text. */
  constructor(
    private readonly book: Workbook,
    private readonly sheet: Sheet | undefined,
    private readonly marksLiterals = false,
  ) {}

  /** The rows, some at a time. */
  async *read(): AsyncGenerator<SheetRow[]> {
    if (!this.sheet?.path) return;
    for await (const _ of this.book.archive.parseInPieces(this.sheet.path, this)) {
      yield this.#rows.splice(0);
    }
  }

  /** Whether formulas so far lack results. Some libraries store 0 for every one. */
  get lacksResults(): boolean {
    const { missing, zero, other } = this.#results;
    return missing > 0 || (this.book.needsCalculating && zero > 0 && other === 0);
  }

  open(name: string, attributes: Attributes): void {
    const cell = this.#cell;
    if (!cell) {
      if (name === 'c') this.#beginCell(attributes);
      else if (name === 'row') this.#beginRow(attributes);
    } else if (name === 'v') {
      cell.value = '';
      this.#isInValue = true;
    } else if (name === 'f') cell.hasFormula = true;
    else this.#inline.open(name);
  }

  text(text: string): void {
    if (this.#isInValue) this.#cell!.value += text;
    else this.#inline.text(text);
  }

  close(name: string): void {
    if (name === 'v') this.#isInValue = false;
    else if (!this.#cell) {
      if (name === 'row') this.#endRow();
    } else if (name === 'c') this.#endCell(this.#cell);
    else this.#inline.close(name);
  }

  #beginRow({ r: line }: Attributes): void {
    this.#hasLine = line !== undefined;
    this.#line = this.#hasLine ? Number(line) : this.#line + 1;
    this.#column = 0;
    this.#fields = [];
    if (this.marksLiterals) this.#fields.literals = [];
  }

  #beginCell({ r: address, t: type = 'n', s: style }: Attributes): void {
    this.#column = address ? columnOf(address) : this.#column + 1;
    if (this.#column < 1 || this.#column > LAST_COLUMN)
      throw new Error('a cell has no valid address');
    if (address && !this.#hasLine) {
      this.#line = Number(/\d+$/.exec(address)?.[0] ?? this.#line);
      this.#hasLine = true;
    }
    this.#cell = { type, style: style ? Number(style) : 0, hasFormula: false, value: undefined };
  }

  #endCell(cell: StoredCell): void {
    this.#cell = undefined;
    const content = this.#inline.take() || contentOf(cell, this.book);
    if (cell.hasFormula) {
      const isMissing = content === '' && (cell.type !== 'str' || cell.value === undefined);
      this.#results[isMissing ? 'missing' : cell.value === '0' ? 'zero' : 'other']++;
    }
    if (content === '') return;

    const fields = padRow(this.#fields, this.#column - 1);
    const text = String(content);
    fields[this.#column - 1] = text;
    if (fields.literals) fields.literals[this.#column - 1] = typeof content !== 'string';
    if (text.length > limits.field.most)
      throw overLimit(`${this.book.archive.name}, row ${this.#line}`, limits.field);
  }

  #endRow(): void {
    const fields = this.#fields;
    if (fields.length === 0) return;
    if (!(this.#line >= 0 && this.#line <= LAST_ROW)) throw new Error('a row has no valid number');
    const { name, size } = this.book.archive;
    const extent = this.#extent;
    extent.rows = Math.max(extent.rows + 1, this.#line);
    extent.width = Math.max(extent.width, fields.length);
    for (const text of fields) extent.characters += text.length;
    if (extent.rows * extent.width > limits.sheetCells.most)
      throw overLimit(name, limits.sheetCells, 'Is there a stray value far from the table?');
    if (isOverExpanded(extent.characters, size, limits.sheetText))
      throw overLimit(name, limits.sheetText, 'If you trust it, save the sheet as CSV.');
    this.#rows.push({ fields, line: this.#line });
  }
}
