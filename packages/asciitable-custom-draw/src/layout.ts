import {
  type Border,
  type ColumnModel,
  displayWidth,
  type Layout,
  measureFrame,
  type OptionRules,
  type Part,
  rule,
  type TableModel,
  type TextOptions,
  textOptionRules,
  wrap,
} from '@tablewright/core';
import { type Alignment, alignmentRule, type Measuring, padderFor } from './align.js';
import type { BorderOptions } from './designs.js';

export interface AsciitableOptions extends BorderOptions, Measuring, TextOptions {
  /** Leaves out the column names. They still count toward the widths. */
  hideHeadRow?: boolean;
  /** Draws a rule between all rows. */
  drawRowLine?: boolean;
  /** The default is `center`. */
  headingAlign?: Alignment;
  /** For the column names. The default is `auto`. */
  alignHeadRow?: Alignment;
  /** By column, for the body. Left out, it is the column's `align`, else `auto`. */
  alignCols?: readonly (Alignment | undefined)[];
  /** By column, in place of `alignHeadRow`. */
  alignColNames?: readonly (Alignment | undefined)[];
}

const alignments = {
  expects: 'a list of alignments',
  test: (value: unknown) =>
    Array.isArray(value) && value.every((how) => how === undefined || alignmentRule.test(how)),
};

export const optionRules: OptionRules<AsciitableOptions> = {
  designs: rule.list,
  hideFirstLine: rule.flag,
  hideHeadRow: rule.flag,
  hideHeadLine: rule.flag,
  hideLastLine: rule.flag,
  drawRowLine: rule.flag,
  headingAlign: alignmentRule,
  headingStartChar: rule.string,
  headingStopChar: rule.string,
  alignHeadRow: alignmentRule,
  alignCols: alignments,
  alignColNames: alignments,
  allowANSI: rule.flag,
  allowHTML: rule.flag,
  cbCount: rule.function,
  ...textOptionRules,
};

const fixed = (width: ColumnModel['width']) => (typeof width === 'number' ? width : undefined);

/** Measures a table whose cells are wrapped and aligned as Text::ASCIITable does it. */
export function layOut(table: TableModel, options: AsciitableOptions, border: Border): Layout {
  const { ambiguousWidth, tabSize, color, cbCount, measure = cbCount, allowHTML } = options;
  const text = {
    ambiguousWidth,
    tabSize,
    color,
    measure,
    markup: allowHTML ? /<[^<>]*>/ : undefined,
  };

  function prepare(given: string, column: number, part: Part): string {
    const content = given.endsWith('\n') ? trim(given, '\n', false) : given;
    const { width, maxWidth } = table.columns[column]!;
    const limit =
      part === 'title'
        ? undefined
        : (fixed(width) ?? (part === 'header' ? undefined : fixed(maxWidth)));
    return limit
      ? wrap(
          content
            .split('\n')
            .map((line) => trim(line, ' ', true))
            .join('\n'),
          limit,
          text,
        ).join('\n')
      : content;
  }

  const padders = (chosen: (column: number) => Alignment | undefined) =>
    table.columns.map(({ align }, at) => padderFor(chosen(at) ?? align ?? 'auto', options));
  const heading = padderFor(options.headingAlign ?? 'center', options);
  const names = padders((at) => options.alignColNames?.[at] ?? options.alignHeadRow);
  const cells = padders((at) => options.alignCols?.[at]);

  return measureFrame(table, {
    border,
    text,
    titleInside: true,
    hideHeader: options.hideHeadRow,
    ruleLoneHeader: true,
    ruleAbove: (_, kind) => kind === 'body' && Boolean(options.drawRowLine),
    prepare,
    place: (line, length, room, { column }, part) =>
      (part === 'title' ? heading : (part === 'header' ? names : cells)[column]!)(
        line,
        length,
        room,
      ),
  });
}

function trim(text: string, character: string, bothEnds: boolean): string {
  let [start, end] = [0, text.length];
  while (bothEnds && text[start] === character) start++;
  while (end > start && text[end - 1] === character) end--;
  return text.slice(start, end);
}

/** The text widths: strict where set, and widened evenly for a heading or for long rule ends. */
export function widthsOf(layout: Layout): number[] {
  const { table, design } = layout;
  const { top, headerRule, rowRule, bottom, body } = design.border;
  const reach = (side: 'left' | 'right') =>
    Math.max(
      ...[top, headerRule, rowRule, bottom].map(
        (rule) => displayWidth(rule?.[side] ?? '') - displayWidth(body[side]),
      ),
    );
  const headroom = layout.headroom();
  const least = table.columns.map(({ width, minWidth }, at) => {
    const ends =
      (at === 0 ? reach('left') : 0) + (at === table.columns.length - 1 ? reach('right') : 0);
    return Math.max(fixed(width) ?? headroom[at] ?? 0, fixed(minWidth) ?? 0, ends - 2);
  });
  return layout.natural.widths(least);
}
