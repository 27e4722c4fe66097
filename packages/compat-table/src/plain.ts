// Most tables have no spanning cell and nothing to wrap or cut. Those need no engine.
import {
  joinRows,
  limits,
  lineWidth,
  measureSingleLines,
  rowDrawer,
  sum,
} from '@tablewright/core/internal';
import type { BorderConfig, TableUserConfig } from './api.js';
import { completeBorder } from './borders.js';
import { horizontalLines, verticalLines } from './drawn-lines.js';
import { drawnLine } from './fitting-line.js';
import { checkLength } from './limits.js';
import { type CellSettings, columnSettings, headerSettings } from './settings.js';

type Rows = readonly (readonly string[])[];

/** Rows of one line each, ready to draw. */
interface Block {
  readonly columns: readonly CellSettings[];
  readonly texts: Rows;
  readonly used: Int32Array;
  /** Without padding. */
  readonly widths: readonly number[];
}

function toBlock(rows: Rows, columns: readonly CellSettings[]): Block | undefined {
  const measured = measureSingleLines(
    rows,
    columns.map(({ width }) => width ?? limits.width),
  );
  if (!measured) return undefined;
  const texts = rows.slice();
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    for (let at = 0; at < columns.length; at++) {
      const line = drawnLine(row[at]!, columns[at]!);
      if (line === undefined) return undefined;
      if (line === row[at]) continue;
      if (texts[index] === row) texts[index] = row.slice();
      (texts[index] as string[])[at] = line;
    }
  }
  const widths = columns.map(({ width }, at) => width ?? measured.widest[at]!);
  return { columns, texts, used: measured.used, widths };
}

/** `bars` are what stands before each column, and then after the last. */
function blockDrawer({ columns, texts, used, widths }: Block, bars: readonly string[]) {
  const separators = bars.map(
    (bar, at) =>
      ' '.repeat(columns[at - 1]?.paddingRight ?? 0) +
      bar +
      (columns[at] ? ' '.repeat(columns[at].paddingLeft) : '\n'),
  );
  const aligns = columns.map(({ alignment }) => ({ align: alignment }));
  const draw = rowDrawer(aligns, widths, separators);
  return (index: number) => draw(texts[index]!, used, index * columns.length);
}

/** The engine fits a line to the table if it is filled with something wider than one column. */
function hasPlainLines({ topBody, joinBody, bottomBody }: BorderConfig): boolean {
  return [topBody, joinBody, bottomBody].every((fill) => !fill || lineWidth(fill) === 1);
}

/** Draws rows of equal length, the header among them, or gives `undefined` if they need the engine. */
export function drawIfPlain(rows: Rows, config: TableUserConfig): string | undefined {
  const { header, spanningCells, drawVerticalLine } = config;
  const count = rows[0]!.length;
  const border = completeBorder(config.border);
  if (spanningCells?.length || !hasPlainLines(border)) return undefined;
  if (header && (drawVerticalLine || lineWidth(border.bodyJoin) !== 1)) return undefined;

  const columns = columnSettings(config, count);
  const body = toBlock(header ? rows.slice(1) : rows, columns);
  if (!body) return undefined;
  const outerWidths = columns.map(
    ({ paddingLeft, paddingRight }, at) => paddingLeft + body.widths[at]! + paddingRight,
  );
  const innerWidth = sum(outerWidths) + count - 1;
  if (innerWidth > limits.width) return undefined;

  let title: Block | undefined;
  if (header) {
    const settings = headerSettings(columns[0]!, header);
    const width = innerWidth - settings.paddingLeft - settings.paddingRight;
    title =
      count > 1 && rows.length > 1 ? toBlock([rows[0]!], [{ ...settings, width }]) : undefined;
    if (!title) return undefined;
  }

  const verticals = verticalLines(config, count);
  const across = (left: string, join: string, right: string) =>
    verticals.map((isDrawn, at) => (!isDrawn ? '' : at === 0 ? left : at < count ? join : right));
  const rule = (line: 'top' | 'join' | 'bottom', join = border[`${line}Join`]) =>
    across(border[`${line}Left`], join, border[`${line}Right`])
      .map((corner, at) => corner + border[`${line}Body`].repeat(outerWidths[at] ?? 0))
      .join('');
  const top = rule('top', title && border.topBody);
  const between = `${rule('join')}\n`;

  const { bodyLeft, bodyJoin, bodyRight } = border;
  const drawBody = blockDrawer(body, across(bodyLeft, bodyJoin, bodyRight));
  const hasLine = horizontalLines(config);
  const first = rows.length - body.texts.length;
  let head = hasLine(0, rows.length) && top ? `${top}\n` : '';
  if (title) head += blockDrawer(title, [bodyLeft, bodyRight])(0);
  if (title && hasLine(1, rows.length)) head += `${rule('join', border.joinMiddleDown)}\n`;

  let { length } = head;
  const middle = joinRows(body.texts, (index) => {
    const above = index > 0 && hasLine(first + index, rows.length) ? between : '';
    const lines = above + drawBody(index);
    length += lines.length;
    checkLength(length);
    return lines;
  });
  return head + middle + (hasLine(rows.length, rows.length) ? `${rule('bottom')}\n` : '');
}
