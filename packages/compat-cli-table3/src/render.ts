import { dividerWidths, ruledRows } from './border.js';
import { displacesText, hidesSpanWidths, withLinesInSpans } from './borderless.js';
import { readCells } from './cells.js';
import { type Format, tableFormat } from './format.js';
import { type Grid, placeCells } from './grid.js';
import { withinLimits } from './limits.js';
import { wrapCells } from './lines.js';
import { checkLists, type Options } from './options.js';
import { paint } from './paint.js';
import { columnWidths, type Layout, rowHeights } from './sizes.js';

/** cli-table3 leaves the sizes in its options, where programs read them and later tables reuse them. */
function record(sizes: readonly number[], list: unknown[] = []): void {
  if (Object.isExtensible(list)) for (let at = 0; at < sizes.length; at++) list[at] = sizes[at];
}

function layOut(grid: Grid, format: Format, options: Options): Layout {
  const { colWidths = [], rowHeights: givenHeights = [] } = options;
  const rules = ruledRows(grid, options);
  const isBorderless = hidesSpanWidths(grid, rules);
  const dividers = isBorderless ? Array(grid.columnCount).fill(1) : dividerWidths(grid, format);
  const widths = columnWidths(grid, colWidths, dividers);
  wrapCells({ grid, widths, dividers }, colWidths);

  const withRules = (rules: number[]): Layout => {
    const heights = rowHeights(grid, givenHeights, rules);
    return { grid, widths, heights, dividers, rules, isBorderless };
  };
  const moreRules = withLinesInSpans(grid, rules, options);
  const original = moreRules && withRules(moreRules);
  return original && !displacesText(original, rules, options) ? original : withRules(rules);
}

export function render(rows: readonly unknown[], options: Options): { text: string; grid: Grid } {
  return withinLimits(() => {
    checkLists(options);
    const { head } = options;
    const format = tableFormat(options);
    const cells = readCells(head?.length ? [head as unknown].concat(rows) : rows, format, options);
    const grid = placeCells(cells, format);
    if (grid.columnCount === 0) return { text: '', grid };

    const layout = layOut(grid, format, options);
    const text = paint(layout, format, options);
    record(layout.widths, options.colWidths);
    record(layout.heights, options.rowHeights);
    return { text, grid };
  });
}
