import {
  defineBorder,
  defineRenderer,
  drawFrame,
  type TableModel,
  type TextOptions,
  textOptionValidators,
} from '@tablewright/core';

/** A longer run of digits is no quantity, and would pad every number in its column. */
const NUMBER = /^-?\d{1,100}(\.\d+)?$/;

const BLANK_LINE = { left: '', fill: ' ', junction: ' ', right: '' };

const wholeLength = (number: string) =>
  number.includes('.') ? number.indexOf('.') : number.length;

/** For each column, the most characters that one of its numbers has before the point. */
function longestWholes({ columns, body, footer }: TableModel): number[] {
  const longest = columns.map(() => 0);
  for (const texts of [...body.texts, ...footer.texts]) {
    texts.forEach((text, at) => {
      if (NUMBER.test(text)) longest[at] = Math.max(longest[at]!, wholeLength(text));
    });
  }
  return longest;
}

/** The text format of `writeReports`: no rules, and numbers lined up on the point at the left. */
export const plainText = defineRenderer<TextOptions>({
  name: 'text',
  features: {
    canAlignCellContainingColorCode: true,
    canAlignCellContainingNewline: true,
    canAlignCellContainingWideCharacter: true,
    canColspan: true,
    canEscape: true,
    canGroup: true,
    canStream: true,
    canHalignIndividualColumn: true,
  },
  options: textOptionValidators,
  open(table, options) {
    const wholes = longestWholes(table);
    return drawFrame(table, {
      border: defineBorder({ body: '   ' }),
      text: options,
      padding: 0,
      finalNewline: true,
      rulesBetween: (above, below) =>
        above?.part === 'body' && below?.details?.role === 'heading' ? BLANK_LINE : undefined,
      prepare(text, column, part) {
        const linesUp = part !== 'header' && !table.columns[column]!.align && NUMBER.test(text);
        return linesUp ? text.padStart(text.length + wholes[column]! - wholeLength(text)) : text;
      },
    });
  },
});
