import { type Align, displayWidth, pad, type Style, styleText, truncate } from '@tablewright/core';
import type { Sheet } from '../data/sheet.js';
import type { Slot } from '../layout/columns.js';

export interface RowLook {
  /** The row is under the cursor, which takes the place of its colours. */
  readonly highlighted?: boolean;
  /** What to mark in the text. */
  readonly pattern?: RegExp;
}

function sideOf(sheet: Sheet, { column }: Slot, own?: Align) {
  const { model, isNumeric } = sheet.columns[column]!;
  const align = own ?? model.align ?? (isNumeric ? 'right' : 'left');
  return align === 'decimal' ? 'right' : align;
}

/** Text that fits and has no colours to close needs no work. */
function cut({ settings }: Sheet, text: string, width: number): string {
  const ready = !text.includes('\x1b') && displayWidth(text) <= width;
  return ready ? text : truncate(text, width, { ellipsis: settings.ellipsis });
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
    const name = cut(sheet, sheet.columns[slot.column]!.name, slot.width);
    return styleText(pad(name, slot.width, sideOf(sheet, slot)), styleOf?.(slot.column));
  });
  return joined(sheet, names);
}

export function rowLine(
  sheet: Sheet,
  row: number,
  slots: readonly Slot[],
  { highlighted, pattern }: RowLook = {},
): string {
  const looks = sheet.cells(row);
  const cells = slots.map((slot) => {
    const { align, style } = looks[slot.column]!;
    const plain = sheet.plainText(row, slot.column);
    const matches = pattern && plain.search(pattern) >= 0;
    const colored = sheet.settings.color && !highlighted && !matches;
    let text = cut(sheet, colored ? sheet.text(row, slot.column) : plain, slot.width);
    if (colored) text = styleText(text, style);
    if (matches) text = text.replace(pattern, (found) => styleText(found, matchStyle(sheet)));
    return pad(text, slot.width, sideOf(sheet, slot, align));
  });
  return styleText(joined(sheet, cells), { inverse: highlighted });
}

function matchStyle({ settings }: Sheet): Style {
  return { bold: true, underline: true, color: settings.color ? 'yellow' : undefined };
}
