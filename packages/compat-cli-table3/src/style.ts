import { limits } from '@tablewright/core/internal';
import { type Colorize, type Colorizer, createColorizer } from './color/colorize.js';
import type { CellOptions, CharName } from './index.js';
import { DEFAULT_CHARS, type Options, wholeNumber } from './options.js';

/** What `chars` and `style` say, for a table or for one cell. */
export interface Style {
  readonly paddingLeft: number;
  readonly paddingRight: number;
  readonly chars: Readonly<Record<CharName, string>>;
  readonly colorizer: Colorizer;
  readonly colorBorder: Colorize | undefined;
  /** Applies to a cell of the first row only. */
  readonly colorHead: Colorize | undefined;
}

/** A setting of `chars` or `style`, which may also be spelt in camelCase. */
function setting(settings: object | undefined, name: string): unknown {
  if (!settings) return undefined;
  const values = settings as Record<string, unknown>;
  const camelCase = name.replace(/-./, (match) => match[1]!.toUpperCase());
  return values[camelCase] ?? values[name];
}

function readChars(given: object | undefined, inherited: Style['chars']): Style['chars'] {
  if (!given) return inherited;
  const chars = { ...inherited };
  for (const name of Object.keys(chars) as CharName[])
    chars[name] = String(setting(given, name) ?? chars[name]);
  return chars;
}

function readPadding(style: object | undefined, name: string, inherited: number): number {
  return wholeNumber(name, setting(style, name) ?? inherited, 0, limits.padding);
}

export function tableStyle({ style, chars, head }: Options): Style {
  const colorizer = createColorizer();
  return {
    paddingLeft: readPadding(style, 'padding-left', 1),
    paddingRight: readPadding(style, 'padding-right', 1),
    chars: readChars(chars, DEFAULT_CHARS),
    colorizer,
    colorBorder: colorizer(style?.border),
    colorHead: head?.length ? colorizer(style?.head) : undefined,
  };
}

export function cellStyle({ style, chars }: CellOptions, table: Style): Style {
  const { colorizer } = table;
  return {
    paddingLeft: readPadding(style, 'padding-left', table.paddingLeft),
    paddingRight: readPadding(style, 'padding-right', table.paddingRight),
    chars: readChars(chars, table.chars),
    colorizer,
    colorBorder: style?.border ? colorizer(style.border) : table.colorBorder,
    colorHead: style?.head ? colorizer(style.head) : table.colorHead,
  };
}

export const inBorderColor = ({ colorBorder }: Style, text: string) =>
  text && colorBorder ? colorBorder(text) : text;

export const toAlign = (align: unknown) =>
  align === 'right' || align === 'center' ? align : 'left';
