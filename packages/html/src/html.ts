import {
  is,
  type Section,
  TableError,
  type TableModel,
  type TableWriter,
  type Validators,
} from '@tablewright/core';
import { joinChunks, withPlainFiles, writeTable } from '@tablewright/core/internal';
import type { CellOptions } from './cell.js';
import { defineRenderer } from './engine.lazy.js';
import { escapeText, escapeValue } from './escape.js';
import { features } from './features.js';
import { type HtmlPageOptions, PAGE_END, pageStart, pageValidators } from './page.js';
import { RowWriter } from './rows.js';

export interface HtmlOptions extends CellOptions, HtmlPageOptions {
  /** Writes a whole page with its own styles, not only the table. */
  standalone?: boolean;
  /** The `class` of the table, for your own styles. */
  className?: string;
}

const optionValidators: Validators<HtmlOptions> = {
  standalone: is.boolean,
  className: is.string,
  rowHeaders: is.boolean,
  maxWidth: is.limit(1),
  ...pageValidators,
};

function openFragment(table: TableModel, options: HtmlOptions): TableWriter {
  const { title, caption, columns, body, bodyIs } = table;
  const { className, maxWidth } = options;
  const note = caption ? `<p class="caption">${escapeText(caption)}</p>\n` : '';
  if (columns.length === 0 && !title) return { head: note, row: () => '', foot: () => '' };

  const rows = new RowWriter(table, options, (inner) =>
    joinChunks(writeTable(openFragment(inner, {}), inner)),
  );
  const group = (tag: string, section: Section) => {
    const content = section.texts.map((_, index) => rows.row(section, index)).join('');
    return content && `  <${tag}>\n${content}  </${tag}>\n`;
  };
  const attributes =
    (className ? ` class="${escapeValue(className)}"` : '') +
    (maxWidth ? ` style="max-width:${maxWidth}ch"` : '');
  const heading = title ? `  <caption>${escapeText(title)}</caption>\n` : '';
  const hasBody = body.texts.length > 0 || bodyIs !== 'whole';

  return {
    head: `<table${attributes}>\n${heading}${group('thead', table.header)}${hasBody ? '  <tbody>\n' : ''}`,
    row: (section, index) => rows.row(section, index),
    foot: (footer) => `${hasBody ? '  </tbody>\n' : ''}${group('tfoot', footer)}</table>\n${note}`,
  };
}

function openPage(table: TableModel, options: HtmlOptions): TableWriter {
  const fragment = openFragment(table, options);
  return {
    head: pageStart({ ...options, pageTitle: options.pageTitle ?? table.title }) + fragment.head,
    row: fragment.row,
    foot: (footer) => fragment.foot(footer) + PAGE_END,
  };
}

/** A semantic HTML table, as a fragment or a page. */
export const html = withPlainFiles<HtmlOptions>(defineRenderer, {
  name: 'html',
  extensions: ['.html', '.htm'],
  features,
  options: optionValidators,
  open(table, given) {
    const options = given.maxWidth === Infinity ? { ...given, maxWidth: undefined } : given;
    if (options.standalone) return openPage(table, options);
    const idle = Object.keys(pageValidators).find(
      (name) => options[name as keyof HtmlOptions] !== undefined,
    );
    if (!idle) return openFragment(table, options);
    throw new TableError(
      'INVALID_OPTION',
      `html: "${idle}" applies to a whole page. Set "standalone" too.`,
    );
  },
});
