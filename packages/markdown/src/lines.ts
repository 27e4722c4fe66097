import type { Align, Section, TableModel, TableWriter, TextOptions } from '@tablewright/core';
import { measurePlain, rowDrawer } from '@tablewright/core/internal';

/** The narrowest column whose delimiter has room for a colon at each end. */
const MIN_WIDTH = 3;

function delimiter(align: Align | undefined, width: number): string {
  const left = align === 'left' || align === 'center' ? ':' : '-';
  const right = align === 'right' || align === 'center' ? ':' : '-';
  return left + '-'.repeat(width - 2) + right;
}

/** Writes a table whose texts are already Markdown. Unless it is `compact`, its pipes line up. */
export function openLines(
  table: TableModel,
  options: TextOptions & { compact?: boolean },
): TableWriter {
  const { columns, header } = table;
  const measured = options.compact ? undefined : measurePlain(table, options);
  const widths = columns.map((_, at) => Math.max(MIN_WIDTH, measured?.widths[at] ?? 0));
  const separators = [...columns.map((_, at) => (at === 0 ? '| ' : ' | ')), ' |\n'];
  const draw = rowDrawer(columns, measured ? widths : widths.map(() => 0), separators);

  function row(section: Section, index: number): string {
    const rows = measured?.rowsOf(section);
    return draw((rows ?? section).texts[index]!, rows?.widths, index * columns.length);
  }
  const rows = (section: Section) => section.texts.map((_, index) => row(section, index));

  // Markdown has one header row, so any others follow the delimiter row.
  const [first, ...others] = rows(header);
  const delimiters = draw(columns.map(({ align }, at) => delimiter(align, widths[at]!)));
  return {
    head: first + delimiters + others.join(''),
    row,
    foot: (footer) => rows(footer).join(''),
  };
}
