import { cellsOf } from '../../model/cells.js';
import type { TableModel } from '../../model/model.js';
import { isDrawnFrame } from '../../text/drawn-frame.js';
import { type MinWidth, widestGrapheme } from '../../text/min-width.js';
import { type Measurement, MeasurementBuilder } from './measurement.js';
import type { MeasuredSection } from './section.js';
import { type MeasuredTable, sectionsOf } from './table.js';

/** The least that the columns need, given the widest piece of a text that must stay on one line. */
export function measureMinimum(measured: MeasuredTable, widestPiece: MinWidth): Measurement {
  const { table, measurer, spacing } = measured;
  const { subtables } = measured.design;
  const count = table.columns.length;
  const minimum = new MeasurementBuilder(count);
  const splitsWords = widestPiece === widestGrapheme;

  function cellMinimum(text: string, width: number, subtable: TableModel | undefined): number {
    if (subtable && subtables) {
      if (!splitsWords) return subtables.readableWidth(subtable);
      const lines = subtables.draw(subtable, 1).split('\n');
      return lines.reduce((widest, line) => Math.max(widest, measurer.width(line)), 0);
    }
    return !splitsWords && isDrawnFrame(text) ? width : widestPiece(text, 0, measurer);
  }

  function plainMinimum(section: MeasuredSection, column: number): number {
    const { texts, widths, irregular, ascii } = section;
    // In ASCII, no grapheme is wider than the first.
    const most = splitsWords && !ascii.includes(0) ? 1 : section.widest[column]!;
    let known = 0;
    for (let row = 0; row < texts.length && known < most; row++) {
      if (!irregular[row] && widths[row * count + column]! > known)
        known = widestPiece(texts[row]![column]!, known, measurer, ascii[row] === 1);
    }
    return known;
  }

  for (const section of sectionsOf(measured)) {
    const { widths, irregular, minimums } = section;
    for (let row = irregular.indexOf(1); row >= 0; row = irregular.indexOf(1, row + 1)) {
      for (const cell of cellsOf(table, section, row)) {
        const least = cellMinimum(cell.text, widths[row * count + cell.column]!, cell.subtable);
        minimum.add(cell.column, cell.colSpan, least - spacing.extraRoom(cell));
      }
    }
    minimums.forEach((known, at) => {
      if (!known.has(widestPiece)) known.set(widestPiece, plainMinimum(section, at));
      minimum.add(at, 1, known.get(widestPiece)!);
    });
  }
  return minimum;
}
