import type { Section, TableModel, TableWriter } from '@tablewright/core';

// This renderer takes a string's length for its width, and so does without core's painter and the
// width engine behind it. That is its whole point: it is the smallest and the fastest.

function longestTexts({ columns, header, body, footer }: TableModel): number[] {
  const widths = columns.map(() => 0);
  for (const { texts } of [header, body, footer]) {
    for (let index = 0; index < texts.length; index++) {
      const row = texts[index]!;
      for (let at = 0; at < widths.length; at++) {
        const { length } = row[at]!;
        if (length > widths[at]!) widths[at] = length;
      }
    }
  }
  return widths;
}

/** Returns a function that draws a row, appending ready-made padding to each text. */
function rowDrawer(
  widths: readonly number[],
  rightAligned: readonly boolean[],
): (texts: readonly string[]) => string {
  const last = widths.length - 1;
  // By column and then by gap: the spaces, and for a text on the left the border that follows them.
  const paddings: string[][] = widths.map(() => []);
  const borders = widths.map((_, at) => (at < last ? ' | ' : ' |'));
  const pad = (at: number, gap: number) => {
    // A later row of a stream may be wider than its column. It pushes the frame out.
    const padding = [' '.repeat(Math.max(0, gap)), rightAligned[at] ? '' : borders[at]].join('');
    if (gap >= 0) paddings[at]![gap] = padding;
    return padding;
  };

  return (texts) => {
    let line = '\n| ';
    for (let at = 0; at <= last; at++) {
      const text = texts[at]!;
      const gap = widths[at]! - text.length;
      const padding = paddings[at]![gap] ?? pad(at, gap);
      line += rightAligned[at] ? padding + text + borders[at] : text + padding;
    }
    return line;
  };
}

export function openWriter(table: TableModel, separateRows = false): TableWriter {
  const { title, caption, columns, header } = table;
  if (columns.length === 0) {
    return { head: [title, caption].filter(Boolean).join('\n'), row: () => '', foot: () => '' };
  }
  const widths = longestTexts(table);
  const draw = rowDrawer(
    widths,
    columns.map(({ align }) => align === 'right'),
  );
  const top = `+${widths.map((width) => '-'.repeat(width + 2)).join('+')}+`;
  const rule = `\n${top}`;
  const drawAll = ({ texts }: Section) => texts.map(draw).join(separateRows ? rule : '');
  let drawn = header.texts.length > 0;
  let ruleDue = drawn;

  return {
    head: (title ? `${title}\n` : '') + top + drawAll(header),
    row({ texts }, index) {
      const line = ruleDue ? rule + draw(texts[index]!) : draw(texts[index]!);
      drawn = true;
      ruleDue = separateRows;
      return line;
    },
    foot: (footer) =>
      (drawn && footer.texts.length > 0 ? rule : '') +
      drawAll(footer) +
      rule +
      (caption ? `\n${caption}` : ''),
  };
}
