import type { Appearance, Style } from '../../input/attributes.js';
import { mergeStyles } from '../../model/cells.js';
import { inStyle } from '../../text/style.js';
import type { RowDefaults } from '../design.js';
import { alignedCells } from '../measure/alignment.js';
import type { MeasuredSection } from '../measure/section.js';
import type { MeasuredTable } from '../measure/table.js';
import { CellFormatter } from './cell-formatter.js';
import { backgroundCode, styleCode } from './style-codes.js';

/** How one row is formatted. */
export interface RowFormatter {
  /** For the cells that begin in the row, from left to right. */
  readonly cells: readonly CellFormatter[];
  readonly rightEdge: string;
  readonly hidden: boolean | undefined;
}

/** What the body rows of one style share: a formatter for each plain cell, and for a plain row. */
interface Shared {
  readonly cells: CellFormatter[];
  row?: RowFormatter;
}

const UNSTYLED: Style = {};

/** Returns a function that gives each row its formatter, reusing all that it can. */
export function rowFormatters(
  measured: MeasuredTable,
  widths: readonly number[],
): (section: MeasuredSection, index: number) => RowFormatter {
  const { table, design, measurer, spacing } = measured;
  const { border, drawBorder } = design;
  const header = border.header ?? border.body;
  const bars = { title: border.title ?? header, header, body: border.body, footer: border.body };
  const borderCode = styleCode(design.borderStyle, measurer);
  const bodyBars = spacing.barsOf(border.body);
  const sharedByStyle = new WeakMap<Style, Shared>();

  function sharedFor({ style = UNSTYLED, align, hidden }: RowDefaults = {}): Shared | undefined {
    if (align || hidden || drawBorder) return undefined;
    if (!sharedByStyle.has(style)) sharedByStyle.set(style, { cells: [] });
    return sharedByStyle.get(style);
  }

  return (section, index) => {
    const { part } = section;
    const details = section.details.get(index);
    const defaults = design.rowDefaults?.(section.offset + index, part, details);
    const shared =
      part === 'body' && !(details && hasAppearance(details)) ? sharedFor(defaults) : undefined;
    if (shared?.row && !details) return shared.row;

    const position = { part, index: section.offset + index };
    const partBars = part === 'body' ? bodyBars : spacing.barsOf(bars[part]);
    const rowStyle = mergeStyles(mergeStyles(defaults?.style, table.style), details?.style);
    // A bar of spaces takes the row's background, which would otherwise have holes.
    const barAt = (column: number) => {
      const plain = partBars[column]!;
      const bar =
        drawBorder?.(plain, { piece: 'bar', column, above: position, below: position }) ?? plain;
      return inStyle(bar, bar.trim() ? borderCode : backgroundCode(rowStyle, measurer));
    };

    const cells = alignedCells(measured, section, index).map((cell) => {
      const { column } = cell;
      const reusable = details?.cells[column] ? [] : (shared?.cells ?? []);
      reusable[column] ??= new CellFormatter(
        cell,
        part,
        defaults?.style,
        barAt(column),
        measured,
        widths,
      );
      return reusable[column];
    });
    const row = { cells, rightEdge: barAt(widths.length), hidden: defaults?.hidden };
    if (shared && !details) shared.row = row;
    return row;
  };
}

function hasAppearance({ align, valign, padding, vpadding, style }: Appearance): boolean {
  return (align ?? valign ?? padding ?? vpadding ?? style) !== undefined;
}
