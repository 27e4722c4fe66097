import { defineRenderer, rule } from '@tablewright/core';
import { settingsOf } from './columns.js';
import { DOCUMENT_END, documentStart } from './document.js';
import { openTable } from './environment.js';

export interface LatexOptions {
  /** Writes a `longtable`, which breaks across pages. The default is that of `standalone`. */
  longtable?: boolean;
  /** Writes a whole document, not only the table. */
  standalone?: boolean;
}

/** A LaTeX table with booktabs rules, as a fragment or a document. */
export const latex = defineRenderer<LatexOptions>({
  name: 'latex',
  extensions: ['.tex'],
  features: {
    canAlignCellContainingColorCode: { value: true, note: 'ANSI colours are dropped' },
    canAlignCellContainingNewline: true,
    canColor: true,
    canColspan: true,
    canEscape: true,
    canFooter: true,
    canHalign: true,
    canHalignIndividualCell: true,
    canHalignIndividualColumn: true,
    canHalignIndividualRow: true,
    canLink: true,
    canRowspan: true,
    canSetCellWidth: true,
    canSetCellWidthOfIndividualColumn: true,
    canStream: true,
    canTitle: true,
    canWrap: true,
    speed: 'medium',
  },
  options: { longtable: rule.boolean, standalone: rule.boolean },
  open(table, { standalone = false, longtable = standalone }) {
    const settings = settingsOf(table);
    const fragment = openTable(table, settings, longtable);
    if (!standalone) return fragment;
    return {
      head: documentStart(table, settings) + fragment.head,
      row: fragment.row,
      foot: (footer) => fragment.foot(footer) + DOCUMENT_END,
    };
  },
});
