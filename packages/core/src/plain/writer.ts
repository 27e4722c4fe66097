import type { PlainWriter } from './chunks.js';
import type { PlainSection, PlainTable } from './table.js';

/** The finished lines of a frame. Each begins with a newline. */
export interface FrameLines {
  readonly top: string;
  readonly headerRule: string;
  readonly footerRule: string;
  readonly bottom: string;
  /** The rule, if any, above a row that follows another of its section. It is asked for every row. */
  rowRule(section: PlainSection, index: number): string;
  row(section: PlainSection, index: number): string;
  /** The title or the caption. */
  note(text: string): string;
}

/** Puts rows and rules in order, from the title to the caption. */
export function ruledWriter(
  { title, caption, columns, header }: PlainTable,
  lines: FrameLines,
): PlainWriter {
  let above: PlainSection['kind'] | undefined;
  let isFirst = true;

  function withoutFirstNewline(text: string): string {
    if (!isFirst || !text) return text;
    isFirst = false;
    return text.slice(1);
  }

  function row(section: PlainSection, index: number): string {
    if (columns.length === 0) return '';
    let rule = lines.rowRule(section, index);
    if (above !== section.kind)
      rule = above === 'body' ? lines.footerRule : above ? lines.headerRule : lines.top;
    above = section.kind;
    return withoutFirstNewline(rule + lines.row(section, index));
  }

  const note = (text: string | undefined) => (text ? withoutFirstNewline(lines.note(text)) : '');
  const rows = (section: PlainSection) => section.texts.map((_, at) => row(section, at)).join('');
  return {
    head: note(title) + rows(header),
    row,
    foot: (footer) => rows(footer) + (above ? lines.bottom : '') + note(caption),
  };
}
