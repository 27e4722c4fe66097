import { type ColumnModel, type Section, safeLink } from '@tablewright/core';
import { confine, escapeText, escapeUrl, isPlain } from './escape.js';

function toMarkdown(text: string, raw: boolean, link: string | undefined): string {
  const url = link && safeLink(link);
  const content = raw ? confine(text) : escapeText(text, Boolean(url));
  return url ? `[${content}](${escapeUrl(url)})` : content;
}

/** The section with its texts in Markdown. Rows that need no change are shared, not copied. */
export function inMarkdown(section: Section, columns: readonly ColumnModel[]): Section {
  const { kind, offset, values, details } = section;
  const texts = section.texts.map((row, index) => {
    const cells = details.get(index)?.cells;
    if (!cells && row.every(isPlain)) return row;
    return row.map((text, at) => {
      const link = cells?.[at]?.link;
      const raw = kind === 'body' && columns[at]!.raw === true;
      return link || !isPlain(text) ? toMarkdown(text, raw, link) : text;
    });
  });
  return { kind, offset, values, texts, details: new Map() };
}
