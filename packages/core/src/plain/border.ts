import { TableError } from '../error.js';
import { checkOptions, is, type Validators } from '../options.js';
import { lineWidth } from '../text/width.js';

/** The characters of a horizontal line. An end wider than a row's edge takes the place of fill. */
export interface BorderRule {
  readonly left: string;
  readonly fill: string;
  readonly junction: string;
  readonly right: string;
  /** Stands at a column boundary that no divider meets. The default is the fill. */
  readonly unjoined?: string;
  /** Junctions beside spanning cells, named by where the stem points. Left out, they follow from `junction`. */
  readonly teeDown?: string;
  readonly teeUp?: string;
  readonly teeRight?: string;
  readonly teeLeft?: string;
}

/** The characters beside and between the cells of a row. */
export interface BorderBars {
  readonly left: string;
  readonly divider: string;
  readonly right: string;
}

interface Parts<RulePart, BarsPart> {
  readonly top?: RulePart;
  /** Left out, it is the same as `header`. */
  readonly title?: BarsPart;
  readonly titleRule?: RulePart;
  /** Left out, it is the same as `body`. */
  readonly header?: BarsPart;
  readonly headerRule?: RulePart;
  readonly body: BarsPart;
  /** Drawn between rows where a rule is asked for. */
  readonly rowRule?: RulePart;
  readonly footerRule?: RulePart;
  readonly bottom?: RulePart;
}

/** A rule left out is not drawn. */
export type Border = Parts<BorderRule, BorderBars>;

/** Two empty cells, drawn: five characters a line, or three for a border without outer edges. */
export type BorderPicture = Parts<string, string>;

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

  const parts = Object.entries(picture).map(([name, line]: [string, string | undefined]) => {
    if (line === undefined) return [name, undefined];
    const glyphs = [...line];
    if (glyphs.length !== size || glyphs.some((glyph) => lineWidth(glyph) !== 1)) {
      throw badPicture(`"${name}" must have ${size} characters like "body", each one column wide`);
    }
    const [left, fill, junction, otherFill, right] = size === 5 ? glyphs : ['', ...glyphs, ''];
    const isBars = name === 'title' || name === 'header' || name === 'body';
    if (fill !== otherFill || (isBars && fill !== ' ')) {
      throw badPicture(
        `"${name}" must have ${isBars ? 'a space' : 'the same character'} in both cells`,
      );
    }
    return [name, isBars ? { left, divider: junction, right } : { left, fill, junction, right }];
  });
  return Object.fromEntries(parts);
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
