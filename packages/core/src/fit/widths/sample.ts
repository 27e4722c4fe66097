import type { MeasuredFrame } from '../../frame/measured-frame.js';
import { isTruncated } from '../../model/cells.js';
import type { Section } from '../../model/model.js';
import { safeLines } from '../../text/lines.js';
import type { TextMeasurer } from '../../text/measurer.js';
import { visibleLines } from '../../text/min-width.js';

const SAMPLED_ROWS = 48;
const SAMPLED_LENGTH = 600;

/** A cell that stands for others in its column. */
export interface SampledCell {
  /** What is visible of it, with a newline between its lines. */
  readonly text: string;
  /** The width of its widest line, with the indent. */
  readonly width: number;
  /** The room that the guides of a tree take. */
  readonly indent: number;
  /** How many rows it stands for. */
  readonly weight: number;
  readonly isHeader: boolean;
  /** It gets narrower other than by wrapping at words: it is cut, or is a table itself. */
  readonly shrinks: boolean;
}

/** The cells of a column that span no other, from evenly spread rows of each section. */
export function sampleColumn(
  { table, design }: MeasuredFrame,
  column: number,
  measurer: TextMeasurer,
): SampledCell[] {
  const isCut = isTruncated(table.columns[column]!);
  const cells: SampledCell[] = [];
  const add = ({ kind, texts, details }: Section, index: number, weight: number) => {
    const placed = details.get(index)?.cells[column];
    const nested = placed?.subtable && design.subtables?.draw(placed.subtable, Infinity);
    let text = (nested ?? texts[index]![column]!).slice(0, SAMPLED_LENGTH);
    if (!text || (placed && placed.colSpan > 1)) return;
    let width = text.length;
    if (!measurer.isAscii(text)) {
      const lines = visibleLines(safeLines(text, measurer).join('\n'), measurer);
      text = lines.join('\n');
      width = Math.max(...lines.map((line) => measurer.width(line)));
    }
    const indent = placed?.guides ? measurer.width(placed.guides[0]) : 0;
    cells.push({
      text,
      width: width + indent,
      indent,
      weight,
      isHeader: kind === 'header',
      shrinks: isCut || Boolean(nested),
    });
  };
  for (const section of [table.header, table.body, table.footer]) {
    const stride = Math.max(1, section.texts.length / SAMPLED_ROWS);
    for (let row = 0; row < section.texts.length; row += stride)
      add(section, Math.floor(row), stride);
  }
  return cells;
}

/** The width that three in four of the cells are within. */
export function typicalWidth(cells: readonly SampledCell[]): number {
  const widths = cells.map((cell) => cell.width);
  return widths.sort((a, b) => a - b)[Math.floor(widths.length * 0.75)] ?? 0;
}
