import {
  type Align,
  defineBorder,
  measureFrame,
  paintFrame,
  type Section,
  type TableModel,
  type TableWriter,
  type TextOptions,
} from '@tablewright/core';

/** The narrowest column whose delimiter has room for a colon at each end. */
const MIN_WIDTH = 3;

function line(texts: readonly string[]): string {
  let text = '|';
  for (let at = 0; at < texts.length; at++) text += ` ${texts[at]} |`;
  return `${text}\n`;
}

function delimiter(align: Align | undefined, width: number): string {
  const left = align === 'left' || align === 'center' ? ':' : '-';
  const right = align === 'right' || align === 'center' ? ':' : '-';
  return left + '-'.repeat(width - 2) + right;
}

/** Markdown has one header row, so any others follow the delimiter row. */
function withDelimiterRow(
  header: string,
  { columns }: TableModel,
  widths?: readonly number[],
): string {
  const end = header.indexOf('\n') + 1;
  const delimiters = columns.map(({ align }, at) => delimiter(align, widths?.[at] ?? MIN_WIDTH));
  return header.slice(0, end) + line(delimiters) + header.slice(end);
}

/** Writes a table whose texts are already Markdown, with its pipes lined up. */
export function alignedLines(table: TableModel, text: TextOptions): TableWriter {
  const border = defineBorder({ body: '| | |' });
  const layout = measureFrame(table, { border, text, overflow: 'spill', finalNewline: true });
  const widths = layout.natural.widths(table.columns.map(() => MIN_WIDTH));
  const painter = paintFrame(layout, widths);
  return {
    head: withDelimiterRow(painter.head, table, widths),
    row: (section, index) => painter.row(section, index),
    foot: (footer) => painter.foot(footer),
  };
}

/** Writes a table whose texts are already Markdown, without measuring or padding them. */
export function compactLines(table: TableModel): TableWriter {
  const lines = ({ texts }: Section) => texts.map(line).join('');
  return {
    head: withDelimiterRow(lines(table.header), table),
    row: ({ texts }, index) => line(texts[index]!),
    foot: lines,
  };
}
