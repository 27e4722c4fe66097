import { styleText } from '@tablewright/core';
import { cleanLine } from '../data/clean.js';
import type { Summary } from '../data/summary.js';
import { shownColumns } from '../layout/columns.js';
import type { Scene, State, TextView } from '../state/state.js';
import { helpLines } from './help.js';
import { count, fieldLines } from './text.js';

/** All the lines of a view, of which the screen may show only some. */
export function textLines(view: TextView, state: State, scene: Scene): string[] {
  switch (view.name) {
    case 'help':
      return helpLines(scene.sheet.settings);
    case 'record':
      return recordLines(view.row, state, scene);
    case 'summary':
      return summaryLines(view.summary, scene);
  }
}

function recordLines(row: number, state: State, scene: Scene): string[] {
  const { sheet, size } = scene;
  const fields = shownColumns(state, scene).map(
    (column) => [sheet.label(column), sheet.wholeText(row, column)] as const,
  );
  const groups = sheet.groupsOf(row).map((name) => ['Group', name] as const);
  return [' Close with ENTER', ...fieldLines([...groups, ...fields], size.width)];
}

function summaryLines(summary: Summary, { sheet, size }: Scene): string[] {
  const { column, type, rows, blanks, distinct, range, totals, commonest } = summary;
  const fields: [string, string][] = [
    ['Type', cleanLine(type)],
    ['Rows', count(rows)],
    ['Blank', count(blanks)],
    ['Distinct', count(distinct)],
  ];
  if (range) fields.push(['Least', range[0]], ['Greatest', range[1]]);
  if (totals) fields.push(['Sum', cleanLine(totals.sum)], ['Mean', cleanLine(totals.mean)]);

  const countWidth = count(commonest[0]?.[1] ?? 0).length;
  const values = commonest.map(([text, times]) => {
    const share = `${((100 * times) / rows).toFixed(1)}%`;
    return ` ${count(times).padStart(countWidth)}  ${share.padStart(6)}  ${text}`;
  });
  const heading = (text: string) => styleText(` ${text}`, { bold: true });
  const lines = [heading(sheet.label(column)), ...fieldLines(fields, size.width)];
  return values.length > 0 ? [...lines, '', heading('Commonest'), ...values] : lines;
}
