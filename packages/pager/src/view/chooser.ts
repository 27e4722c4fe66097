import { styleText } from '@tablewright/core';
import { chooserPage } from '../state/chooser.js';
import type { Chooser, Scene } from '../state/state.js';

/** The list of columns, with a tick or a place number for each one picked. */
export function chooserLines(chooser: Chooser, scene: Scene): string[] {
  const { sheet } = scene;
  const { top, length } = chooserPage(chooser, scene);
  const markWidth = chooser.orders ? String(sheet.columns.length).length : 1;
  const names = [...sheet.columns.keys()].slice(top, top + length).map((column) => {
    const place = chooser.picked.indexOf(column) + 1;
    const mark = place === 0 ? '' : chooser.orders ? String(place) : 'x';
    const line = ` [${mark.padStart(markWidth)}] ${sheet.label(column)} `;
    return styleText(line, { inverse: column === chooser.at });
  });
  const heading = ` Choose columns${chooser.orders ? ', in order' : ''}`;
  return [styleText(heading, { bold: true }), ...names];
}
