import {
  defineBorder,
  defineRenderer,
  type FrameDesign,
  is,
  measureFrame,
  paintFrame,
  type TextOptions,
  textOptionValidators,
  type Validators,
} from '@tablewright/core';
import { layersOf } from './cells.js';
import { type EscapeOptions, reveal } from './escapes.js';
import { drawLayers } from './layers.js';
import { shareWidths, type WidthOptions } from './widths.js';

export interface TermTableOptions extends EscapeOptions, WidthOptions, TextOptions {}

export const optionValidators: Validators<TermTableOptions> = {
  maxWidth: is.limit(1),
  pad: is.integer(0),
  allowOverflow: is.flag,
  sanitize: is.flag,
  markTail: is.flag,
  ...textOptionValidators,
};

const BLANK = { left: '|', fill: ' ', junction: '|', right: '|' };

/** A row of several lines is set apart from its neighbours by a line of empty cells. */
const spaceTallRows: FrameDesign['rulesBetween'] = (above, below, usual) => {
  if (!above || below?.part !== 'body') return usual;
  return above.height > 1 || (below.height > 1 && !usual) ? [usual, BLANK] : usual;
};

function designFor(options: TermTableOptions, widths?: readonly number[]): FrameDesign {
  const line = '+-+-+';
  return {
    border: defineBorder({
      top: line,
      headerRule: line,
      body: '| | |',
      footerRule: line,
      bottom: line,
    }),
    text: options,
    overflow: 'character',
    rulesBetween: spaceTallRows,
    prepare(text, column, _part, cell) {
      const layers = layersOf(cell);
      if (layers) return drawLayers(layers, widths?.[column], options);
      // The line breaks between the rows of a nested table are not in the data.
      return cell?.isSubtable
        ? text
            .split('\n')
            .map((line) => reveal(line, options))
            .join('\n')
        : reveal(text, options);
    },
  };
}

/** Tables for diagnostics, in which nothing is invisible. */
export const termTable = defineRenderer<TermTableOptions>({
  name: 'term-table',
  features: {
    canAlignCellContainingColorCode: {
      value: true,
      note: 'Spelt out, unless sanitize is off',
      options: { sanitize: false },
    },
    canAlignCellContainingNewline: true,
    canAlignCellContainingWideCharacter: true,
    canColor: true,
    canEscape: true,
    canFit: { value: true, note: 'Breaks anywhere, not at words' },
    canFooter: true,
    canStream: true,
    speed: 'medium',
  },
  options: optionValidators,
  open(table, options) {
    const frame = measureFrame(table, designFor(options));
    const widths = shareWidths(frame, options);
    // Term cells wrap inside their own borders, so they are prepared again once widths are known.
    const plain =
      table.bodyIs === 'whole' &&
      [table.header, table.body, table.footer].every(({ details }) => details.size === 0);
    return paintFrame(plain ? frame : measureFrame(table, designFor(options, widths)), widths);
  },
});
