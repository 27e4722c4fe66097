import { checkLimit } from '../check-limit.js';
import * as limits from '../limits.js';
import { toLines } from '../text/lines.js';
import type { TextOptions } from '../text/measurer.js';
import type { BorderRule } from './border.js';
import { joinTable, type PlainWriter } from './chunks.js';
import type { PlainDesign } from './design.js';
import { fitsIn, type MeasuredPlainTable, measurePlain } from './measure.js';
import { rowDrawer } from './row.js';
import { plainRule } from './rule.js';
import { spacingOf } from './spacing.js';
import { type PlainSection, type PlainTable, type RowMarks, wantsRule } from './table.js';
import { ruledWriter } from './writer.js';

/** Draws a table at its natural width. */
export const drawPlain = (table: PlainTable, design: PlainDesign, text?: TextOptions): string =>
  joinTable(() => openPlain(measurePlain(table, text), design), table);

/** Draws a measured table in a border, a row at a time. */
export function openPlain(measured: MeasuredPlainTable, design: PlainDesign): PlainWriter {
  const { table, measurer, widths, rowsOf } = measured;
  const { border, indent = '', trim, separateRows, styleBorder, styleHeader, wrap } = design;
  const { separators, outerWidths, frameWidth } = spacingOf(measured, design);
  checkLimit('The number of characters in one row', frameWidth, limits.characters);
  const start = `\n${indent}`;
  const trimmed = (line: string) => (trim === 'spaces' ? line.trimEnd() || '\n' : line);
  const draw = rowDrawer(table.columns, widths, separators, trim !== 'padding');

  function rule(characters: BorderRule | undefined): string {
    if (!characters) return '';
    const line = plainRule(characters, outerWidths, measurer);
    return trimmed(start + (styleBorder?.(line) ?? line));
  }

  /** Any row: one with cells of several lines, cells to wrap, or a style. */
  function drawLines(texts: readonly string[], style?: (line: string) => string): string {
    const cells = widths.map((width, at) => {
      const text = texts[at] ?? '';
      return wrap ? wrap(text, width, measurer) : text.split('\n');
    });
    const height = cells.reduce((most, { length }) => Math.max(most, length), 1);
    checkLimit('The number of characters in one row', height * frameWidth, limits.characters);
    let drawn = '';
    for (let turn = 0; turn < height; turn++) {
      const lines = cells.map((cell) => cell[turn] ?? '');
      const used = lines.map((line) => (line ? measurer.width(line) : 0));
      // A last cell that has run out of lines is not aligned, which would only add spaces.
      if (trim === 'padding' && turn >= cells.at(-1)!.length) used[used.length - 1] = Infinity;
      drawn += trimmed(draw(style ? lines.map(style) : lines, used));
    }
    return drawn;
  }

  function row(section: PlainSection, index: number): string {
    const { texts, widths: used, irregular } = rowsOf(section);
    const first = index * widths.length;
    const style = section.kind === 'header' ? styleHeader : undefined;
    const isLate = wrap && section !== table.body;
    return irregular[index] || style || (isLate && !fitsIn(widths, used, first))
      ? drawLines(texts[index]!, style)
      : trimmed(draw(texts[index]!, used, first));
  }

  const rowRule = rule(border.rowRule);
  let above: RowMarks | undefined;
  return ruledWriter(table, {
    top: rule(border.top),
    headerRule: rule(border.headerRule),
    footerRule: rule(border.footerRule),
    bottom: rule(border.bottom),
    rowRule({ details }, index) {
      const below = details?.size ? details.get(index) : undefined;
      const isRuled = separateRows || wantsRule(above, below);
      above = below;
      return isRuled ? rowRule : '';
    },
    row,
    note: (text) =>
      toLines(text, measurer)
        .map((line) => {
          const gap = border.body.right ? frameWidth - measurer.width(line) : 0;
          return trimmed(start + line + ' '.repeat(Math.max(0, gap)));
        })
        .join(''),
  });
}
