import {
  is,
  isNumericColumn,
  type TableModel,
  type TableWriter,
  type TextOptions,
  textOptionValidators,
  type Validators,
} from '@tablewright/core';
import { withPlainFiles } from '@tablewright/core/internal';
import { defineRenderer } from './engine.lazy.js';
import { escapeText } from './escape.js';
import { openLines } from './lines.js';
import { inMarkdown } from './sections.js';

export interface MarkdownOptions extends Pick<TextOptions, 'ambiguousWidth' | 'measure'> {
  /** Leaves out the padding that lines the pipes up. */
  compact?: boolean;
  /** Puts columns of numbers on the right, unless they have an `align`. */
  alignNumbers?: boolean;
}

const optionValidators: Validators<MarkdownOptions> = {
  compact: is.boolean,
  alignNumbers: is.boolean,
  ambiguousWidth: textOptionValidators.ambiguousWidth,
  measure: textOptionValidators.measure,
};

/** A paragraph in emphasis, which also keeps its start from being read as a heading or a list. */
function paragraph(text: string | undefined, marker: string): string {
  const content = text && escapeText(text, true);
  return content ? `${marker}${content}${marker}\n` : '';
}

function open(table: TableModel, options: MarkdownOptions): TableWriter {
  const { header } = table;
  const columns = table.columns.map((column, at) =>
    options.alignNumbers && !column.align && isNumericColumn(table.body, at)
      ? { ...column, align: 'right' as const }
      : column,
  );
  const title = paragraph(table.title, '**');
  const caption = paragraph(table.caption, '*');
  if (columns.length === 0) {
    return { head: [title, caption].filter(Boolean).join('\n'), row: () => '', foot: () => '' };
  }

  // A table without a header row is not a table to a parser, so it gets an empty one.
  const headed =
    header.texts.length > 0 ? header : { ...header, texts: [columns.map(() => '')], values: [[]] };
  let source = table.body;
  let body = inMarkdown(source, columns);
  const escaped: TableModel = {
    columns,
    header: inMarkdown(headed, columns),
    body,
    footer: inMarkdown(table.footer, columns),
    bodyIs: table.bodyIs,
  };
  const lines = openLines(escaped, options);

  return {
    head: (title && `${title}\n`) + lines.head,
    row(section, index) {
      if (section !== source) [source, body] = [section, inMarkdown(section, columns)];
      return lines.row(body, index);
    },
    foot: (footer) =>
      [...lines.foot(inMarkdown(footer, columns)), caption && `\n${caption}`].join(''),
  };
}

/** A pipe table in GitHub Flavored Markdown. */
export const markdown = withPlainFiles<MarkdownOptions>(defineRenderer, {
  name: 'markdown',
  extensions: ['.md', '.markdown'],
  features: {
    canAlignCellContainingColorCode: { value: true, note: 'Colours are dropped' },
    canAlignCellContainingNewline: { value: true, note: 'Written as <br>' },
    canAlignCellContainingWideCharacter: true,
    canEscape: true,
    canGroup: { value: true, note: 'A heading is a bold row' },
    canHalign: true,
    canHalignIndividualColumn: true,
    canLink: true,
    canNestGroups: true,
    canStream: true,
    canTree: { value: true, note: 'A line that the viewer wraps is not indented' },
    speed: 'medium',
  },
  options: optionValidators,
  open,
});
