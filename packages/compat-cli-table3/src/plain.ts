// In most tables each cell is a value of one line that fits its column. Those need no engine.
import {
  joinRows,
  limits,
  lineWidth,
  measureSingleLines,
  memoryReserver,
  rowDrawer,
  sum,
} from '@tablewright/core/internal';
import { checkCellCount } from './limits.js';
import type { Options } from './options.js';
import type { Drawing } from './render.js';
import { replacedTruncate } from './replaced-truncate.js';
import { hasOptions, valuesOf } from './rows.js';
import { allowsRule, RULES, type RuleKind } from './rules.js';
import { inBorderColor, type Style, toAlign } from './style.js';

/** The engine counts the memory that more columns take. */
const MAX_COLUMNS = 1_000;
/** About what a row and a cell take until the table is drawn. */
const [ROW_BYTES, CELL_BYTES] = [64, 40];

/** The texts of rows that all have `count` cells, none with options or a set height above 1. */
function textsOf(rows: readonly unknown[], count: number, { rowHeights }: Options) {
  checkCellCount(rows.length, count);
  memoryReserver()(rows.length * (ROW_BYTES + count * CELL_BYTES));
  const texts: string[][] = [];
  for (let index = 0; index < rows.length; index++) {
    const values = valuesOf(rows[index], index);
    if (values.length !== count || (rowHeights?.[index] ?? 1) !== 1) return undefined;
    const row = new Array<string>(count);
    for (let at = 0; at < count; at++) {
      const value = values[at];
      if (hasOptions(value)) return undefined;
      row[at] = typeof value === 'string' ? value : String(value ?? '');
    }
    texts.push(row);
  }
  return texts;
}

/** The room for text in each column that has a width. The engine takes one that wraps or is odd. */
function fixedRooms(count: number, padding: number, { colWidths, wordWrap, textWrap }: Options) {
  const rooms: (number | undefined)[] = [];
  for (let at = 0; at < count; at++) {
    const width = colWidths?.[at] ?? undefined;
    if (width !== undefined && (wordWrap || textWrap || !Number.isInteger(width) || width < 1))
      return undefined;
    rooms.push(width && width - padding);
  }
  return rooms;
}

/** A horizontal line after a newline, or nothing if it has no characters. It is coloured by the cell. */
function ruleOf(kind: RuleKind, widths: readonly number[], style: Style): string {
  const { chars } = style;
  const { left, fill, junction, right } = RULES[kind];
  const pieces = widths.map((width, at) => {
    const end = at === widths.length - 1 ? chars[right] : '';
    return inBorderColor(style, chars[at ? junction : left] + chars[fill].repeat(width) + end);
  });
  const line = pieces.join('');
  return line && `\n${line}`;
}

/** Draws rows, the head among them, or gives `undefined` if they need the engine. */
export function drawIfPlain(
  rows: readonly unknown[],
  style: Style,
  options: Options,
): Drawing | undefined {
  const { chars, paddingLeft, paddingRight, colorHead } = style;
  const fills = [chars.top, chars.mid, chars.bottom];
  if (options.debug || replacedTruncate() || rows.length === 0) return undefined;
  if (fills.some((fill) => fill && lineWidth(fill) !== 1)) return undefined;
  const count = valuesOf(rows[0], 0).length;
  if (count === 0 || count > MAX_COLUMNS) return undefined;

  const padding = paddingLeft + paddingRight;
  const fixed = fixedRooms(count, padding, options);
  const texts = fixed && textsOf(rows, count, options);
  const measured =
    texts &&
    measureSingleLines(
      texts,
      fixed.map((room) => room ?? Infinity),
    );
  if (!measured) return undefined;
  const { used, widest } = measured;
  const rooms = fixed.map((room, at) => room ?? Math.max(widest[at]!, 1 - padding));
  const widths = rooms.map((room) => room + padding);
  if (sum(widths) > limits.width) return undefined;

  const [left, middle, right] = [chars.left, chars.middle, chars.right].map((bar) =>
    inBorderColor(style, bar),
  );
  const [before, after] = [' '.repeat(paddingLeft), ' '.repeat(paddingRight)];
  const columns = rooms.map((_, at) => ({ align: toAlign(options.colAligns?.[at]) }));
  const dividers = Array<string>(count - 1).fill(after + middle + before);
  const drawRow = rowDrawer(columns, rooms, [`\n${left}${before}`, ...dividers, after + right]);

  // The colour of the head takes in the padding.
  const head =
    colorHead &&
    texts[0]!.map((text, at) =>
      colorHead(rowDrawer([columns[at]!], [rooms[at]!], [before, after])([text], used, at)),
    );
  const first = head ? `\n${left}${head.join(middle)}${right}` : drawRow(texts[0]!, used);
  const between = ruleOf('mid', widths, style);
  const text = joinRows(texts, (index) =>
    index === 0
      ? (ruleOf('top', widths, style) + first).slice(1)
      : (allowsRule(index, options) ? between : '') + drawRow(texts[index]!, used, index * count),
  );
  const heights = texts.map(() => 1);
  return { text: text + ruleOf('bottom', widths, style), widths, heights, messages: [] };
}
