import { type Color, type OptionRules, rule } from '@tablewright/core';
import type { Worksheet } from 'wasm-xlsxwriter';
import { type Patch, xmlPatch } from '../archive.js';
import { colorRule, digitsOf } from '../colors.js';
import { wholeBetween } from '../rules.js';

/** How a sheet looks on the screen. */
export interface ViewSettings {
  gridlines?: boolean;
  /** Shows the row numbers and column letters. */
  headings?: boolean;
  /** `false` shows a cell that holds 0 as empty. */
  zeros?: boolean;
  /** In per cent. */
  zoom?: number;
  rightToLeft?: boolean;
  tabColor?: Color;
  hidden?: boolean;
  /** The workbook opens at this sheet. */
  active?: boolean;
  /** Keeps locked cells from being changed by accident. There is no password. */
  protect?: boolean;
}

export const viewRules: OptionRules<ViewSettings> = {
  gridlines: rule.boolean,
  headings: rule.boolean,
  zeros: rule.boolean,
  zoom: wholeBetween(10, 400),
  rightToLeft: rule.boolean,
  tabColor: colorRule,
  hidden: rule.boolean,
  active: rule.boolean,
  protect: rule.boolean,
};

/** The settings of a sheet come within so many bytes of its start. */
const HEAD_LENGTH = 2_048;

/** Applies what the library has calls for, and returns a patch for the rest, if there is any. */
export function setUpView(worksheet: Worksheet, view: ViewSettings): Patch | undefined {
  if (view.gridlines === false) worksheet.setScreenGridlines(false).free();
  if (view.hidden) worksheet.setHidden(true).free();
  if (view.active) worksheet.setActive(true).free();
  if (view.protect) worksheet.protect().free();

  const attributes =
    (view.headings === false ? ' showRowColHeaders="0"' : '') +
    (view.zeros === false ? ' showZeros="0"' : '') +
    (view.rightToLeft ? ' rightToLeft="1"' : '') +
    (view.zoom ? ` zoomScale="${view.zoom}" zoomScaleNormal="${view.zoom}"` : '');
  const tab = view.tabColor === undefined ? '' : `<tabColor rgb="FF${digitsOf(view.tabColor)}"/>`;
  if (!attributes && !tab) return undefined;
  return xmlPatch(
    (xml) =>
      xml
        .replace(/<sheetView\b/, `$&${attributes}`)
        .replace(/<sheetPr>|(?=<dimension)/, (found) =>
          found ? found + tab : `<sheetPr>${tab}</sheetPr>`,
        ),
    HEAD_LENGTH,
  );
}
