import { mergeStyles, type ResolvedCell } from '../model/cells.js';
import type { Style } from '../model/input.js';
import { truncateLine, wrapLine } from '../text/cut.js';
import { inLink, inStyle, openStyle } from '../text/style.js';
import { fractionWidth } from './decimal.js';
import { type Layout, sidesOf } from './layout.js';
import type { MeasuredSection } from './measure.js';

/** A cell fitted to its columns, which hands out its lines from top to bottom. */
export class Box {
  /** The lines that the text and the space above and below it need. */
  readonly height: number;
  readonly #lines: string[] = [];
  readonly #blank: string;
  /** The index of the next line; negative while the lines above the text are handed out. */
  #next: number;

  constructor(
    readonly cell: ResolvedCell,
    textWidth: number,
    section: MeasuredSection,
    rowStyle: Style | undefined,
    layout: Layout,
    widths: readonly number[],
  ) {
    const { design, ruler } = layout;
    const { column, colSpan } = cell;
    let room = layout.slack(cell);
    for (let at = column; at < column + colSpan; at++) room += widths[at]!;
    const [before, after] = layout.paddingOf(cell);
    const trimmed = design.trim === 'padding' && column + colSpan === widths.length;

    const colored = ruler.options.color !== false;
    const style = colored ? mergeStyles(rowStyle, cell.style) : undefined;
    const ink = openStyle(style);
    const fills = style && (style.background !== undefined || style.inverse);
    const ground = fills
      ? openStyle({ background: style.background, color: style.color, inverse: style.inverse })
      : '';
    const space = (count: number) => inStyle(' '.repeat(Math.max(0, count)), ground);

    const add = (text: string, width: number) => {
      let line = design.place?.(text, width, room, cell, section.part) ?? text;
      const gap = design.place ? 0 : Math.max(0, room - width);
      const lead = leadOf(line, gap, cell, layout);
      line = inStyle(line, ink);
      if (cell.link && colored) line = inLink(line, cell.link);
      if (design.isolate && line) line = `\u2068${line}\u2069`;
      this.#lines.push(space(before + lead) + line + (trimmed ? '' : space(gap - lead + after)));
    };

    const lines = cell.text.includes('\n') ? cell.text.split('\n') : [cell.text];
    for (const line of lines) {
      const width = lines.length === 1 ? textWidth : ruler.width(line);
      if (width <= room || design.overflow === 'spill') add(line, width);
      else
        for (const piece of shorten(line, Math.max(0, room), cell, layout))
          add(piece, ruler.width(piece));
    }

    const [above, below] = sidesOf(cell.vpadding ?? 0);
    this.#blank = trimmed ? space(before) : space(before + room + after);
    this.#next = -above;
    this.height = above + this.#lines.length + below;
  }

  /** Sets the text within the lines that the cell turns out to have. */
  stretch(height: number): void {
    const spare = height - this.height;
    const { valign } = this.cell;
    this.#next -= valign === 'bottom' ? spare : valign === 'middle' ? spare >> 1 : 0;
  }

  nextLine(): string {
    const index = this.#next++;
    return index >= 0 && index < this.#lines.length ? this.#lines[index]! : this.#blank;
  }
}

function shorten(
  line: string,
  room: number,
  cell: ResolvedCell,
  { table, design, ruler }: Layout,
): string[] {
  if (cell.colSpan === 1 && table.columns[cell.column]!.overflow === 'truncate') {
    return [truncateLine(line, room, ruler, design.ellipsis)];
  }
  return wrapLine(line, room, ruler, design.overflow === 'character' ? 'character' : 'word');
}

/** How much of the gap goes before a line. */
function leadOf(
  line: string,
  gap: number,
  { align, column, colSpan }: ResolvedCell,
  layout: Layout,
): number {
  if (align === 'center') return gap >> 1;
  if (align !== 'decimal' || colSpan > 1) return align === 'right' || align === 'decimal' ? gap : 0;
  const fraction = fractionWidth(line, layout.ruler, layout.design.decimalMark);
  return Math.max(0, gap - Math.max(0, layout.fractions[column]! - fraction));
}
