import type { Section } from '../model/model.js';
import { toLines } from '../text/lines.js';
import type { Ruler } from '../text/ruler.js';
import type { FrameDesign, Part } from './design.js';

/** A section whose texts are safe to print, with their widths. */
export interface MeasuredSection extends Section {
  readonly part: Part;
  /** Row by row, the width of each cell's widest line. */
  readonly widths: Int32Array;
  /** For each row, 1 if it has attributes or a cell of several lines. */
  readonly irregular: Uint8Array;
  /** For each column, the widest cell among the rows without attributes. */
  readonly widest: readonly number[];
}

/** Measures each cell once. Rows that need no change are shared with the model, not copied. */
export function measureSection(
  section: Section,
  part: Part,
  columnCount: number,
  { prepare }: FrameDesign,
  ruler: Ruler,
): MeasuredSection {
  const { kind, offset, values, details } = section;
  const texts = section.texts.slice();
  const widths = new Int32Array(texts.length * columnCount);
  const irregular = new Uint8Array(texts.length);
  const widest: number[] = Array(columnCount).fill(0);
  for (const index of details.keys()) irregular[index] = 1;

  for (let index = 0, slot = 0; index < texts.length; index++) {
    const given = texts[index]!;
    const cells = irregular[index] ? details.get(index)!.cells : undefined;
    let changed: string[] | undefined;
    for (let column = 0; column < columnCount; column++, slot++) {
      let text = prepare ? prepare(given[column]!, column, part, cells?.[column]) : given[column]!;
      let width = ruler.lineWidth(text);
      if (width < 0) {
        const lines = toLines(text, ruler);
        for (const line of lines) width = Math.max(width, ruler.width(line));
        if (lines.length > 1) irregular[index] = 1;
        text = lines.join('\n');
      }
      if (text !== given[column]) {
        changed ??= given.slice();
        changed[column] = text;
      }
      widths[slot] = width;
      if (!cells && width > widest[column]!) widest[column] = width;
    }
    if (changed) texts[index] = changed;
  }
  return { kind, offset, values, details, part, texts, widths, irregular, widest };
}
