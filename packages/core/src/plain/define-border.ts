import { TableError } from '../error.js';
import { checkOptions, is, type Validators } from '../options.js';
import { lineWidth } from '../text/width.js';
import { type Border, type BorderPicture, isBars, toBorder } from './border.js';

const pictureValidators: Validators<BorderPicture> = {
  top: is.string,
  title: is.string,
  titleRule: is.string,
  header: is.string,
  headerRule: is.string,
  body: is.string,
  rowRule: is.string,
  footerRule: is.string,
  bottom: is.string,
};

/** Makes a border of its picture. Junctions under spanning cells are worked out from it. */
export function defineBorder(picture: BorderPicture): Border {
  checkOptions('defineBorder', picture, pictureValidators);
  const size = [...(picture.body ?? '')].length;
  if (size !== 3 && size !== 5)
    throw badPicture('"body" must be like "| | |", or " | " for no edges');

  for (const [name, line] of Object.entries<string | undefined>({ ...picture })) {
    if (line === undefined) continue;
    const glyphs = [...line];
    if (glyphs.length !== size || glyphs.some((glyph) => lineWidth(glyph) !== 1))
      throw badPicture(`"${name}" must have ${size} characters like "body", each one column wide`);
    const [fill, , otherFill] = size === 5 ? glyphs.slice(1) : glyphs;
    if (fill !== otherFill || (isBars(name) && fill !== ' ')) {
      const wanted = isBars(name) ? 'a space' : 'the same character';
      throw badPicture(`"${name}" must have ${wanted} in both cells`);
    }
  }
  return toBorder(picture);
}

/** Refuses a border, made without `defineBorder`, that has a rule with nothing to fill it. */
export function checkBorder(border: Border): void {
  for (const [name, part] of Object.entries(border)) {
    if (part?.fill === '')
      throw new TableError('INVALID_OPTION', `The border's "${name}" has an empty "fill".`);
  }
}

function badPicture(problem: string): TableError {
  return new TableError('INVALID_OPTION', `defineBorder: ${problem}.`);
}
