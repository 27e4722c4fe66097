import { dividerWidths, ruledRows } from './border.js';
import { displacesText, hidesSpanWidths, withLinesInSpans } from './borderless.js';
import { readCells } from './cells.js';
import { debugLevel, debugMessages } from './debug.js';
import { type Format, tableFormat } from './format.js';
import { type Grid, placeCells } from './grid.js';
import { wrapCells } from './lines.js';
import type { Options } from './options.js';
import { paint } from './paint.js';
import { columnWidths, type Layout, rowHeights } from './sizes.js';
import type { Style } from './style.js';

export interface Drawing {
  readonly text: string;
  /** With padding. */
  readonly widths: readonly number[];
  readonly heights: readonly number[];
  /** What the `debug` option reports. */
  readonly messages: readonly string[];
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

/** Draws any rows, the head among them. */
export function render(rows: readonly unknown[], style: Style, options: Options): Drawing {
  const format = tableFormat(style, options);
  const grid = placeCells(readCells(rows, format, options), format);
  const messages = debugMessages(grid, debugLevel(options.debug));
  if (grid.columnCount === 0) return { text: '', widths: [], heights: [], messages };

  const layout = layOut(grid, format, options);
  const { widths, heights } = layout;
  return { text: paint(layout, format, options), widths, heights, messages };
}
