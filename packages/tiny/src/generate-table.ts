import { type Align, checkOptions, is, TableError, type Validators } from '@tablewright/core';
import { drawPlain, readRows } from '@tablewright/core/internal';
import { designFor } from './design.js';
import { optionValidators, type TinyOptions } from './options.js';

/** `l`, `c` or `r`, or the whole word. Anything else is left. */
type Alignment = 'l' | 'c' | 'r' | 'left' | 'center' | 'centre' | 'right' | (string & {});

export interface GenerateTableOptions extends TinyOptions {
  rows: readonly (readonly unknown[])[];
  /** The first of `rows` is the header. */
  headerRow?: boolean;
  /** A header given apart from `rows`. */
  header?: readonly unknown[];
  /** One for all columns, or one for each. */
  align?: Alignment | readonly (Alignment | null | undefined)[];
}

const validators: Validators<GenerateTableOptions> = {
  rows: is.list,
  headerRow: is.flag,
  header: is.list,
  align: is.either(is.string, is.list),
  ...optionValidators,
};

function alignOf(name: Alignment | null | undefined): Align {
  if (name === 'r' || name === 'right') return 'right';
  return name === 'c' || name === 'center' || name === 'centre' ? 'center' : 'left';
}

/** The function of Perl's Text::Table::Tiny. */
export function generateTable(options: GenerateTableOptions): string {
  checkOptions('generateTable', options, validators);
  const { rows, headerRow, header, align, ...look } = options;
  if (!rows) throw new TableError('INVALID_OPTION', 'generateTable: "rows" is required.');
  if (header && headerRow !== undefined) {
    throw new TableError(
      'INVALID_OPTION',
      'generateTable: give "header" or "headerRow", not both.',
    );
  }
  const table = readRows(
    header ? [header] : headerRow ? rows.slice(0, 1) : undefined,
    headerRow ? rows.slice(1) : rows,
    (at) => alignOf(typeof align === 'object' ? align[at] : align),
  );
  return drawPlain(table, designFor(look), look);
}
