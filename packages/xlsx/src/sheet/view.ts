import type { Color, Validators } from '@tablewright/core';
import type { Worksheet } from 'wasm-xlsxwriter';
import { type Patch, xmlPatch } from '../archive.js';
import { colorValidator, digitsOf } from '../colors.js';
import { type Flag, flagValidator, isOff, wholeBetween } from '../validators.js';

/** How a sheet looks on the screen. */
export interface ViewSettings {
  gridlines?: Flag;
  /** Shows the row numbers and column letters. */
  headings?: Flag;
  /** `false` shows a cell that holds 0 as empty. */
  zeros?: Flag;
  /** In per cent. */
  zoom?: number;
  rightToLeft?: Flag;
  tabColor?: Color;
  hidden?: Flag;
  /** The workbook opens at this sheet. */
  active?: Flag;
  /** Keeps locked cells from being changed by accident. There is no password. */
  protect?: Flag;
}

export const viewValidators: Validators<ViewSettings> = {
  gridlines: flagValidator,
  headings: flagValidator,
  zeros: flagValidator,
  zoom: wholeBetween(10, 400),
  rightToLeft: flagValidator,
  tabColor: colorValidator,
  hidden: flagValidator,
  active: flagValidator,
  protect: flagValidator,
};

/** The settings of a sheet come within so many bytes of its start. */
const HEAD_LENGTH = 2_048;

/** @internal Applies what the library has calls for, and returns a patch for any rest. */
export function setUpView(
  worksheet: Worksheet,
  view: ViewSettings,
  outlineLevels: number,
): Patch | undefined {
  if (isOff(view.gridlines)) worksheet.setScreenGridlines(false).free();
  if (view.hidden) worksheet.setHidden(true).free();
  if (view.active) worksheet.setActive(true).free();
  if (view.protect) worksheet.protect().free();

  const attributes =
    (isOff(view.headings) ? ' showRowColHeaders="0"' : '') +
    (isOff(view.zeros) ? ' showZeros="0"' : '') +
    (view.rightToLeft ? ' rightToLeft="1"' : '') +
    (view.zoom ? ` zoomScale="${view.zoom}" zoomScaleNormal="${view.zoom}"` : '');
  const tab = view.tabColor === undefined ? '' : `<tabColor rgb="FF${digitsOf(view.tabColor)}"/>`;
  // A heading or a parent, which holds the button that folds some rows, stands above them.
  const properties = tab + (outlineLevels > 0 ? '<outlinePr summaryBelow="0"/>' : '');
  if (!attributes && !properties) return undefined;
  return xmlPatch(
    (xml) =>
      xml
        // The library states the number of levels only from two on, and LibreOffice folds none without it.
        .replace(
          /<sheetFormatPr(?![^>]*outlineLevelRow)/,
          outlineLevels > 0 ? `$& outlineLevelRow="${outlineLevels}"` : '$&',
        )
        .replace(/<sheetView\b/, `$&${attributes}`)
        .replace(/<sheetPr>|(?=<dimension)/, (found) =>
          found ? found + properties : `<sheetPr>${properties}</sheetPr>`,
        ),
    HEAD_LENGTH,
  );
}
