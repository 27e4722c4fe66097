import { limits } from '@tablewright/core/internal';
import { type Colorize, type Colorizer, createColorizer } from './color/colorize.js';
import type { CellOptions, CharName } from './index.js';
import { DEFAULT_CHARS, type Options, wholeNumber } from './options.js';
import { replacedTruncate, type Truncate } from './replaced-truncate.js';
import { safeLine } from './text/safe-line.js';

/** How a cell looks, whatever its text. The cells without options of their own share one. */
export interface Format {
  readonly paddingLeft: number;
  readonly paddingRight: number;
  readonly wrapAt: 'word' | 'character' | undefined;
  readonly ellipsis: string;
  /** The program's own way to cut a line, which is given every line. */
  readonly truncate: Truncate | undefined;
  readonly chars: Readonly<Record<CharName, string>>;
  readonly colorizer: Colorizer;
  readonly colorBorder: Colorize | undefined;
  /** Applies to a cell of the first row only. */
  readonly colorHead: Colorize | undefined;
}

const NO_OPTIONS = { content: undefined };

/** A setting of `chars` or `style`, which may also be spelt in camelCase. */
function setting(settings: object | undefined, name: string): unknown {
  if (!settings) return undefined;
  const values = settings as Record<string, unknown>;
  const camelCase = name.replace(/-./, (match) => match[1]!.toUpperCase());
  return values[camelCase] ?? values[name];
}

function readChars(given: object | undefined, inherited: Format['chars']): Format['chars'] {
  if (!given) return inherited;
  const chars = { ...inherited };
  for (const name of Object.keys(chars) as CharName[])
    chars[name] = String(setting(given, name) ?? chars[name]);
  return chars;
}

function readPadding(style: object | undefined, name: string, inherited: number): number {
  return wholeNumber(name, setting(style, name) ?? inherited, 0, limits.padding);
}

function wrapAt(options: Options, cell: CellOptions): Format['wrapAt'] {
  const { wrapOnWordBoundary: tableAtWords = true } = options;
  const { wordWrap = options.wordWrap || options.textWrap, wrapOnWordBoundary = tableAtWords } =
    cell;
  if (!wordWrap) return undefined;
  return wrapOnWordBoundary ? 'word' : 'character';
}

export function tableFormat(options: Options): Format {
  const { style } = options;
  const colorizer = createColorizer();
  return {
    paddingLeft: readPadding(style, 'padding-left', 1),
    paddingRight: readPadding(style, 'padding-right', 1),
    wrapAt: wrapAt(options, NO_OPTIONS),
    ellipsis: safeLine(options.truncate || '…'),
    truncate: replacedTruncate(),
    chars: readChars(options.chars, DEFAULT_CHARS),
    colorizer,
    colorBorder: colorizer(style?.border),
    colorHead: options.head?.length ? colorizer(style?.head) : undefined,
  };
}

export function cellFormat(cell: CellOptions, table: Format, options: Options): Format {
  const { style, chars, truncate } = cell;
  const { colorizer } = table;
  const wrap = wrapAt(options, cell);
  if (!style && !chars && !truncate && wrap === table.wrapAt) return table;
  return {
    paddingLeft: readPadding(style, 'padding-left', table.paddingLeft),
    paddingRight: readPadding(style, 'padding-right', table.paddingRight),
    wrapAt: wrap,
    ellipsis: truncate ? safeLine(truncate) : table.ellipsis,
    truncate: table.truncate,
    chars: readChars(chars, table.chars),
    colorizer,
    colorBorder: style?.border ? colorizer(style.border) : table.colorBorder,
    colorHead: style?.head ? colorizer(style.head) : table.colorHead,
  };
}
