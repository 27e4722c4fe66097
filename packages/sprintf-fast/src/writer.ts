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
  const [spaces, between, ending]: [string[], string[], string[]] = [[], [], []];
  const fill = (known: string[], gap: number, end: string) => {
    known[gap] = [' '.repeat(gap), end].join('');
    return known[gap];
  };

  return (texts) => {
    let line = '\n| ';
    for (let at = 0; at <= last; at++) {
      const text = texts[at]!;
      // A later row of a stream may be wider than its column. It pushes the frame out.
      let gap = Math.max(0, widths[at]! - text.length);
      if (rightAligned[at]) {
        line += spaces[gap] ?? fill(spaces, gap, '');
        gap = 0;
      }
      line += text;
      line +=
        at < last
          ? (between[gap] ?? fill(between, gap, ' | '))
          : (ending[gap] ?? fill(ending, gap, ' |'));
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
