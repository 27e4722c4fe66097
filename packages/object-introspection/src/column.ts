import { type Column, displayWidth, formatValue, TableError, wrap } from '@tablewright/core';

/** An alignment, or a function that is given each cell's text and the column's width. */
export type OutputFormat =
  'leftJustify' | 'center' | 'rightJustify' | ((text: string, width: number) => string);

const alignments = { leftJustify: 'left', center: 'center', rightJustify: 'right' } as const;

/** One column of an `ObjectTable`, with its values. */
export class ObjectColumn {
  readonly #values: unknown[] = [];

  constructor(
    readonly name: string,
    public outputFormat: OutputFormat = 'leftJustify',
  ) {
    if (typeof name !== 'string')
      throw new TableError('INVALID_INPUT', 'A column needs a name, as a string.');
  }

  /** The width of the name or of the widest value. */
  get width(): number {
    const lines = [this.name, ...this.getRows()].flatMap((text) => wrap(text, Infinity));
    return lines.reduce((widest, line) => Math.max(widest, displayWidth(line)), 0);
  }

  /** The values as they were found. */
  get values(): readonly unknown[] {
    return this.#values;
  }

  addRow(value: unknown): this {
    this.#values.push(value);
    return this;
  }

  getRows(): string[] {
    return this.#values.map((value) => formatValue(value));
  }

  getRow(index: number): string {
    return formatValue(this.#values[checkRow(index, this.#values.length)]);
  }
}

export function checkRow(index: number, count: number): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new TableError(
    'INVALID_CALL',
    `There is no row ${index}; rows count from 0 and there are ${count}.`,
  );
}

/** A column as the shared model describes it. */
export function describeColumn(column: ObjectColumn): Column {
  const { name: header, outputFormat } = column;
  if (typeof outputFormat === 'function') {
    const { width } = column;
    return { header, format: (value) => outputFormat(formatValue(value), width) };
  }
  // Perl's spelling, `right_justify`, is understood too.
  const format = String(outputFormat).replace('_j', 'J');
  if (Object.hasOwn(alignments, format)) {
    return format === 'leftJustify'
      ? { header }
      : { header, align: alignments[format as keyof typeof alignments] };
  }
  const choices = `${Object.keys(alignments).join(', ')} or a function`;
  throw new TableError(
    'INVALID_OPTION',
    `Column "${header}": unknown output format "${outputFormat}". Use ${choices}.`,
  );
}
