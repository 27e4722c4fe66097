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
import { type Alignment, align, alignmentRule, type Measuring } from './align.js';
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
    let end = given.length;
    while (given[end - 1] === '\n') end--;
    const content = given.slice(0, end);
    const { width, maxWidth } = table.columns[column]!;
    const limit =
      part === 'title'
        ? undefined
        : (fixed(width) ?? (part === 'header' ? undefined : fixed(maxWidth)));
    return limit
      ? wrap(content.split('\n').map(trimSpaces).join('\n'), limit, text).join('\n')
      : content;
  }

  function alignmentOf(part: Part, column: number, own: string | undefined): Alignment {
    if (part === 'title') return options.headingAlign ?? 'center';
    const chosen =
      part === 'header'
        ? (options.alignColNames?.[column] ?? options.alignHeadRow)
        : options.alignCols?.[column];
    return chosen ?? own ?? 'auto';
  }

  return measureFrame(table, {
    border,
    text,
    titleInside: true,
    hideHeader: options.hideHeadRow,
    ruleLoneHeader: true,
    ruleAbove: (_, kind) => kind === 'body' && Boolean(options.drawRowLine),
    prepare,
    place: (line, length, room, cell, part) =>
      align(alignmentOf(part, cell.column, cell.align), line, length, room, options),
  });
}

function trimSpaces(line: string): string {
  let [start, end] = [0, line.length];
  while (line[start] === ' ') start++;
  while (end > start && line[end - 1] === ' ') end--;
  return line.slice(start, end);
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
