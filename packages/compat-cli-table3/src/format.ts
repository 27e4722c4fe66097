import type { CellOptions } from './index.js';
import type { Options } from './options.js';
import { replacedTruncate, type Truncate } from './replaced-truncate.js';
import { cellStyle, type Style } from './style.js';
import { safeLine } from './text/safe-line.js';

/** How a cell looks, whatever its text. The cells without options of their own share one. */
export interface Format extends Style {
  readonly wrapAt: 'word' | 'character' | undefined;
  readonly ellipsis: string;
  /** The program's own way to cut a line, which is given every line. */
  readonly truncate: Truncate | undefined;
}

const NO_OPTIONS = { content: undefined };

function wrapAt(options: Options, cell: CellOptions): Format['wrapAt'] {
  const { wrapOnWordBoundary: tableAtWords = true } = options;
  const { wordWrap = options.wordWrap || options.textWrap, wrapOnWordBoundary = tableAtWords } =
    cell;
  if (!wordWrap) return undefined;
  return wrapOnWordBoundary ? 'word' : 'character';
}

export function tableFormat(style: Style, options: Options): Format {
  return {
    wrapAt: wrapAt(options, NO_OPTIONS),
    ellipsis: safeLine(options.truncate || '…'),
    truncate: replacedTruncate(),
    ...style,
  };
}

export function cellFormat(cell: CellOptions, table: Format, options: Options): Format {
  const { style, chars, truncate } = cell;
  const wrap = wrapAt(options, cell);
  if (!style && !chars && !truncate && wrap === table.wrapAt) return table;
  return {
    wrapAt: wrap,
    ellipsis: truncate ? safeLine(truncate) : table.ellipsis,
    truncate: table.truncate,
    ...cellStyle(cell, table),
  };
}
