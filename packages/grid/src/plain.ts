import type { Style } from '@tablewright/core';
import {
  holdsNumbers,
  inStyle,
  joinTable,
  measurePlain,
  openPlain,
  openStyle,
  type PlainDesign,
  type PlainTable,
  spacingOf,
} from '@tablewright/core/internal';
import { resolveBorder, trimFor } from './borders.js';
import type { GridOptions } from './options.js';
import { type Theme, type ThemeName, themes } from './themes.js';

/** The options that a plain table can follow, or that change nothing in one that fits. */
const PLAIN_OPTIONS = [
  'border',
  'theme',
  'color',
  'ambiguousWidth',
  'tabSize',
  'nullText',
  'maxWidth',
  'tooWide',
  'keyColumns',
];

/** So many first rows are tried alone, to spare measuring a long table that cannot fit. */
const TRIAL_ROWS = 50;

/** Draws a plain table that fits, in a built-in border and theme. The rest need the painter. */
export function drawIfPlain(table: PlainTable, options: GridOptions): string | undefined {
  const isPlain = ([name, value]: [string, unknown]) =>
    value === undefined || (PLAIN_OPTIONS.includes(name) && typeof value !== 'object');
  if (!Object.entries(options).every(isPlain)) return undefined;

  const { maxWidth = Infinity } = options;
  const design = plainDesignFor(options);
  const { body } = table;
  if (maxWidth < Infinity && body.texts.length > TRIAL_ROWS) {
    const first = { ...table, body: { ...body, texts: body.texts.slice(0, TRIAL_ROWS) } };
    if (spacingOf(measurePlain(first, options), design).frameWidth > maxWidth) return undefined;
  }
  const measured = measurePlain(table, options);
  if (spacingOf(measured, design).frameWidth > maxWidth) return undefined;

  const columns = table.columns.map(({ align }, at) => ({
    align: align ?? (holdsNumbers(body.values, at) ? 'right' : 'left'),
  }));
  return joinTable(() => openPlain({ ...measured, table: { ...table, columns } }, design), table);
}

function plainDesignFor(options: GridOptions): PlainDesign {
  const border = resolveBorder(options.border);
  const theme: Theme = themes[(options.theme ?? 'plain') as ThemeName];
  const styler = (style: Style | undefined) => {
    const opening = openStyle(style, options);
    return opening ? (text: string) => inStyle(text, opening) : undefined;
  };
  return {
    border,
    trim: trimFor(border),
    styleBorder: styler(theme.border),
    styleHeader: styler(theme.header),
  };
}
