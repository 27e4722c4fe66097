import { type Align, pad, type Style, styleText } from '@tablewright/core';
import type { Sheet } from '../data/sheet.js';
import type { Slot } from '../layout/columns.js';
import { cut } from './text.js';

export interface RowLook {
  /** The row is under the cursor, which takes the place of its colours. */
  readonly highlighted?: boolean;
  /** What to mark in the text. */
  readonly pattern?: RegExp;
  /** Leaves out a tree's guides, which mean nothing once its rows are sorted or filtered. */
  readonly isFlat?: boolean;
  /** How wide a group's heading may be. */
  readonly lineWidth?: number;
}

function sideOf(sheet: Sheet, { column }: Slot, own?: Align) {
  const { model, isNumeric } = sheet.columns[column]!;
  const isBranch = column === 0 && sheet.isTree;
  const align = own ?? model.align ?? (isNumeric && !isBranch ? 'right' : 'left');
  return align === 'decimal' ? 'right' : align;
}

const joined = (sheet: Sheet, cells: readonly string[]) =>
  cells.join(' '.repeat(sheet.settings.tabWidth));

/** The names, each in the style that `styleOf` gives its column. */
export function headerLine(
  sheet: Sheet,
  slots: readonly Slot[],
  styleOf?: (column: number) => Style,
): string {
  const names = slots.map((slot) => {
    const name = cut(sheet.columns[slot.column]!.name, slot.width, sheet.settings.ellipsis);
    return styleText(pad(name, slot.width, sideOf(sheet, slot)), styleOf?.(slot.column));
  });
  return joined(sheet, names);
}

export function rowLine(
  sheet: Sheet,
  row: number,
  slots: readonly Slot[],
  { highlighted, pattern, isFlat, lineWidth = Infinity }: RowLook = {},
): string {
  const { color, ellipsis } = sheet.settings;
  const { role, guides } = sheet.details(row) ?? {};
  const looks = sheet.cells(row);

  const textOf = (column: number, width: number) => {
    const plain = sheet.plainText(row, column);
    const matches = pattern && plain.search(pattern) >= 0;
    const colored = color && !highlighted && !matches;
    let text = colored ? sheet.text(row, column) : plain;
    if (matches)
      text = text.replace(pattern, (found) => found && styleText(found, matchStyle(sheet)));
    if (column === 0 && guides && (role || !isFlat)) text = guides[0] + text;
    text = cut(text, width, ellipsis);
    return colored ? styleText(text, looks[column]?.style) : text;
  };
  const cell = (slot: Slot) =>
    pad(
      textOf(slot.column, slot.width),
      slot.width,
      sideOf(sheet, slot, looks[slot.column]!.align),
    );

  const line = role === 'heading' ? textOf(0, lineWidth) : joined(sheet, slots.map(cell));
  return styleText(line, { inverse: highlighted, bold: color && role !== undefined });
}

function matchStyle({ settings }: Sheet): Style {
  return { bold: true, underline: true, color: settings.color ? 'yellow' : undefined };
}
