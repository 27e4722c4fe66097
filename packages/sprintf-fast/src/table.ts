import { checkOptions, is, TableError, type Validators } from '@tablewright/core';
import { joinTable, readRows } from '@tablewright/core/internal';
import type { SprintfFastOptions } from './description.js';
import { openWriter } from './writer.js';

type Alignment = 'l' | 'r' | 'left' | 'right';

export interface GenerateTableOptions extends SprintfFastOptions {
  rows: readonly (readonly unknown[])[];
  /** The first of `rows` is the header. */
  headerRow?: boolean;
  /** One for all columns, or one for each. */
  align?: Alignment | readonly (Alignment | null | undefined)[];
}

const validators: Validators<GenerateTableOptions> = {
  rows: is.list,
  headerRow: is.flag,
  separateRows: is.flag,
  align: {
    expects: '"l" or "r", or a list of them',
    test: (value) => [value].flat().every((name) => /^(l|r|left|right)$/.test(String(name ?? 'l'))),
  },
};

/** The function of Perl's Text::Table::Sprintf. Like it, it ends a table with a newline. */
export function table(options: GenerateTableOptions): string {
  checkOptions('table', options, validators);
  const { rows, headerRow, separateRows, align } = options;
  if (!rows) throw new TableError('INVALID_OPTION', 'table: "rows" is required.');
  const alignOf = (at: number) =>
    (typeof align === 'object' ? align?.[at] : align)?.[0] === 'r' ? 'right' : 'left';
  const plain = readRows(
    headerRow ? rows.slice(0, 1) : undefined,
    headerRow ? rows.slice(1) : rows,
    alignOf,
    true,
  );
  const text = joinTable(() => openWriter(plain, separateRows), plain);
  return text && `${text}\n`;
}
