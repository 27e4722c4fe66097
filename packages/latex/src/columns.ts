import {
  type Align,
  displayWidth,
  isNumericColumn,
  type TableModel,
  type Width,
} from '@tablewright/core';
import { linesOf } from './escape.js';

/** How wide a wrapped cell is: as a TeX length, and roughly in characters. */
export interface Measure {
  readonly length: string;
  readonly characters: number;
}

/** How a column is set, or a cell that differs from its column. Only one with a measure wraps. */
export interface Setting {
  readonly align: Align;
  readonly measure?: Measure;
}

/** A little over the mean width of a letter, so that capitals find room too. */
export const EMS_PER_CHARACTER = 0.6;
const CHARACTERS_PER_LINE = 57;
/** TeX refuses a length of over 16,383 points. */
export const MOST_CHARACTERS = 2000;

export const letterOf = (align: Align): string => (align === 'decimal' ? 'r' : align[0]!);
const RAGGED = { l: 'raggedright', c: 'centering', r: 'raggedleft' } as Record<string, string>;

/** A setting as it is written in the preamble of a `tabular`. */
export function specOf({ align, measure }: Setting): string {
  const letter = letterOf(align);
  return measure ? `>{\\${RAGGED[letter]}\\arraybackslash}p{${measure.length}}` : letter;
}

function measureOf(width: Width): Measure {
  if (typeof width === 'number') {
    const characters = Math.min(width, MOST_CHARACTERS);
    return { length: `${+(characters * EMS_PER_CHARACTER).toFixed(1)}em`, characters };
  }
  const share = Number.parseFloat(width) / 100;
  return {
    length: `\\dimexpr${+share.toFixed(4)}\\linewidth-2\\tabcolsep\\relax`,
    characters: Math.floor(share * CHARACTERS_PER_LINE) - 2,
  };
}

/** The measure across several columns, if all of them have one. */
export function joinMeasures(settings: readonly Setting[]): Measure | undefined {
  const measures = settings.flatMap(({ measure }) => measure ?? []);
  if (measures.length < settings.length) return undefined;
  if (measures.length === 1) return measures[0];
  return {
    length: `\\dimexpr${measures.map(({ length }) => length).join('+2\\tabcolsep+')}\\relax`,
    characters: measures.reduce((sum, { characters }) => sum + characters + 2, -2),
  };
}

/** The longest line in a column, in characters. */
export function longestLine({ header, body, footer }: TableModel, column: number): number {
  let longest = 0;
  for (const { texts } of [header, body, footer])
    for (const row of texts)
      for (const line of linesOf(row[column]!)) longest = Math.max(longest, displayWidth(line));
  return longest;
}

/** LaTeX has only fixed widths, so a limit becomes one where the text passes it, or yet may. */
function columnMeasure(table: TableModel, column: number): Measure | undefined {
  const { width, minWidth, maxWidth } = table.columns[column]!;
  if (width !== undefined) return measureOf(width);
  if (minWidth === undefined && maxWidth === undefined) return undefined;
  const longest = longestLine(table, column);
  const [least, most] = [minWidth, maxWidth].map((limit) =>
    limit === undefined || limit === Infinity ? undefined : measureOf(limit),
  );
  if (most && (table.bodyIs !== 'whole' || longest > most.characters)) return most;
  return least && longest < least.characters ? least : undefined;
}

export const settingsOf = (table: TableModel): Setting[] =>
  table.columns.map(({ align }, column) => ({
    align: align ?? (isNumericColumn(table.body, column) ? 'right' : 'left'),
    measure: columnMeasure(table, column),
  }));
