import { is } from '@tablewright/core';
import { withPlainFiles } from '@tablewright/core/internal';
import { columnLayouts } from './columns.js';
import { DOCUMENT_END, documentStart, foldLongLines } from './document.js';
import { defineRenderer } from './engine.lazy.js';
import { openTable } from './environment.js';
import { Paper } from './paper.js';

export interface LatexOptions {
  /** Writes a `longtable`, which breaks across pages. The default is that of `standalone`. */
  longtable?: boolean;
  /** Writes a whole document, not only the table. */
  standalone?: boolean;
}

/** A LaTeX table with booktabs rules, as a fragment or a document. */
export const latex = withPlainFiles<LatexOptions>(defineRenderer, {
  name: 'latex',
  extensions: ['.tex'],
  features: {
    canAlignCellContainingColorCode: { value: true, note: 'ANSI colours are dropped' },
    canAlignCellContainingNewline: true,
    canColor: true,
    canColspan: true,
    canEscape: true,
    canFooter: true,
    canGroup: true,
    canHalign: true,
    canHalignIndividualCell: true,
    canHalignIndividualColumn: true,
    canHalignIndividualRow: true,
    canLink: true,
    canNestGroups: true,
    canRowspan: true,
    canSetCellWidth: true,
    canSetCellWidthOfIndividualColumn: true,
    canStream: true,
    canTitle: true,
    canTree: { value: true, note: 'Children are indented' },
    canWrap: true,
    speed: 'medium',
  },
  options: { longtable: is.boolean, standalone: is.boolean },
  open(table, { standalone = false, longtable = standalone }) {
    if (!standalone) return openTable(table, columnLayouts(table), longtable);
    const paper = new Paper(table, longtable);
    const fragment = openTable(table, paper.layouts, longtable);
    return {
      head: documentStart(paper) + foldLongLines(fragment.head),
      row(section, index) {
        paper.checkRow(section, index);
        return foldLongLines(fragment.row(section, index));
      },
      foot: (footer) => foldLongLines([...fragment.foot(footer)].join('')) + DOCUMENT_END,
    };
  },
});
