import type { TableModel } from '@tablewright/core';
import { EMS_PER_CHARACTER, longestLine, MOST_CHARACTERS, type Setting } from './columns.js';

/** In points, at a type size of 10. */
const A4_WIDTH = 597.5;
const MARGIN = 57;
const CHARACTER = EMS_PER_CHARACTER * 10;

/** A4, or as much wider as the table seems to need: TeX lets a wide one run off the page. */
function paperOf(table: TableModel, settings: readonly Setting[]): string {
  const characters = settings.reduce(
    (sum, { measure }, column) => sum + 2 + (measure?.characters ?? longestLine(table, column)),
    0,
  );
  const width = Math.min(characters, MOST_CHARACTERS) * CHARACTER + 2 * MARGIN;
  return width > A4_WIDTH ? `paperwidth=${width}pt,paperheight=297mm` : 'a4paper';
}

/** It loads every package that a row may need, because a stream's rows are not known yet. */
export const documentStart = (table: TableModel, settings: readonly Setting[]): string =>
  `\\documentclass{article}
\\usepackage{iftex}
\\ifPDFTeX
  \\usepackage[T1]{fontenc}
  \\usepackage{lmodern}
\\else
  \\usepackage{fontspec}
\\fi
\\usepackage[${paperOf(table, settings)},margin=${MARGIN}pt]{geometry}
\\usepackage{array,booktabs,longtable,multirow}
\\usepackage[table]{xcolor}
\\usepackage[normalem]{ulem}
\\usepackage[hidelinks]{hyperref}
\\tracinglostchars=3 % A character that the font lacks is an error, not a gap.
\\begin{document}
\\centering
`;

export const DOCUMENT_END = '\\end{document}\n';
