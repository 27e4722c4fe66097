import { fitsIn } from '../../plain/measure.js';
import { rowDrawer } from '../../plain/row.js';
import type { RowFormatter } from '../layout/row-formatters.js';
import type { MeasuredSection } from '../measure/section.js';
import type { MeasuredTable } from '../measure/table.js';

/** Draws a row as a line that is not the first, or gives `undefined` if one of its cells is too wide. */
export type PlainRowDrawer = (section: MeasuredSection, index: number) => string | undefined;

/** Hands body rows of one line with no attributes to the plain layer, which spares their layout. */
export function plainRowDrawer(
  { design, spacing }: MeasuredTable,
  widths: readonly number[],
  { cells, rightEdge }: RowFormatter,
  lineStart: string,
  lineEnd: string,
): PlainRowDrawer {
  const { place, trim } = design;
  const separators: string[] = [];
  let carried = lineStart;
  // Where a style or an alignment is beyond that layer, it is given the text already padded.
  const formats = cells.map((formatter, at) => {
    const { cell } = formatter;
    const isFormatted = (cell.align === 'decimal' && !place) || cell.style || design.isolate;
    const [before, after] = isFormatted ? [0, 0] : spacing.paddings[at]!;
    separators.push(carried + (isFormatted ? '' : formatter.bar) + ' '.repeat(before));
    carried = ' '.repeat(after);
    if (isFormatted) return (text: string, used: number) => formatter.line(text, used);
    return place && ((text: string, used: number) => place(text, used, widths[at]!, cell, 'body'));
  });
  separators.push(
    (trim === 'padding' ? '' : carried) + rightEdge + (trim === 'spaces' ? '' : lineEnd),
  );
  const hasFormats = formats.some(Boolean);
  const draw = rowDrawer(
    cells.map(({ cell }) => cell),
    widths.map((width, at) => (formats[at] ? 0 : width)),
    separators,
    trim !== 'padding',
  );

  return ({ texts, widths: used }, index) => {
    const first = index * widths.length;
    if (!fitsIn(widths, used, first)) return undefined;
    const row = hasFormats
      ? texts[index]!.map((text, at) => formats[at]?.(text, used[first + at]!) ?? text)
      : texts[index]!;
    const line = draw(row, used, first);
    return trim === 'spaces' ? (line.trimEnd() || (lineEnd ? '' : '\n')) + lineEnd : line;
  };
}
