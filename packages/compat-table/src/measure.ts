import { memoryReserver, safeLines, TextMeasurer } from '@tablewright/core/internal';

/** What a character may take once its text is split into lines. */
const SPLIT_BYTES = 16;

export const measurer = new TextMeasurer();

/** The width of a text's widest line. */
export function widthOf(text: string): number {
  const width = measurer.lineWidth(text);
  if (width >= 0) return width;
  memoryReserver()(text.length * SPLIT_BYTES);
  return safeLines(text, measurer).reduce((most, line) => Math.max(most, measurer.width(line)), 0);
}
