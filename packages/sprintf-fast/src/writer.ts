import {
  type PlainTable,
  type PlainWriter,
  rowDrawer,
  ruledWriter,
} from '@tablewright/core/internal';

// This renderer takes a string's length for its width, and so does without the width engine. That is
// its whole point: it is the smallest and the fastest.

function longestTexts({ columns, header, body, footer }: PlainTable): number[] {
  const widths = columns.map(() => 0);
  for (const { texts } of [header, body, footer]) {
    for (let index = 0; index < texts.length; index++) {
      const row = texts[index]!;
      for (let at = 0; at < row.length; at++) {
        const { length } = row[at]!;
        if (length > widths[at]!) widths[at] = length;
      }
    }
  }
  return widths;
}

export function openWriter(table: PlainTable, separateRows?: boolean): PlainWriter {
  const widths = longestTexts(table);
  const draw = rowDrawer(
    table.columns.map((column) => (column.align === 'right' ? column : {})),
    widths,
    [...widths.map((_, at) => (at === 0 ? '\n| ' : ' | ')), ' |'],
  );
  const rule = `\n+${widths.map((width) => '-'.repeat(width + 2)).join('+')}+`;
  return ruledWriter(table, {
    top: rule,
    headerRule: rule,
    footerRule: rule,
    bottom: rule,
    rowRule: () => (separateRows ? rule : ''),
    row: ({ texts }, index) => draw(texts[index]!),
    note: (text) => `\n${text}`,
  });
}
