import type { TableModel } from '../model/model.js';
import { isNumericColumn } from '../model/numeric.js';

const SPARE_DIGITS = 4;
const UNSEEN_WIDTH = 20;

/**
 * The widths to keep for the rest of a stream. Any column may get a wide character. Ids and totals
 * grow, and a number that is broken over two lines is easily misread.
 */
export function streamWidths(
  { body, bodyIs }: TableModel,
  widths: readonly number[],
  bodyWidths: readonly number[],
): number[] {
  if (bodyIs !== 'first-rows') return [];
  return widths.map((width, at) => {
    if (isNumericColumn(body, at)) return Math.max(bodyWidths[at]! + SPARE_DIGITS, width);
    return body.texts.every((texts) => texts[at] === '') ? UNSEEN_WIDTH : 2;
  });
}
