import { wrapLine } from '../../text/cut.js';
import { toLines } from '../../text/lines.js';
import { inStyle } from '../../text/style.js';
import type { NoteKind } from '../design.js';
import { styleCode } from '../layout/style-codes.js';
import type { MeasuredTable } from '../measure/table.js';

/** The lines of a text that stands above or below a frame, padded to match a closed right edge. */
export function noteLines(
  { measurer, design }: MeasuredTable,
  frameWidth: number,
  text: string,
  kind: NoteKind,
): string[] {
  if (design.placeNote)
    return design.placeNote(text, kind).flatMap((line) => toLines(line, measurer));
  const room = Math.max(frameWidth, design.noteWidth ?? Infinity);
  const padded = design.border.body.right ? frameWidth : 0;
  const code = styleCode(design.noteStyle, measurer);
  return toLines(text, measurer)
    .flatMap((line) => (measurer.width(line) > room ? wrapLine(line, room, measurer) : line))
    .map((line) => inStyle(line, code) + ' '.repeat(Math.max(0, padded - measurer.width(line))));
}
