import type { Border, BorderPicture } from '@tablewright/core';
import { toBorder } from '@tablewright/core/internal';

type StyleName = 'classic' | 'boxrule' | 'norule';

/** The five characters of the `classic` style. */
export interface Characters {
  bar?: string;
  fill?: string;
  corner?: string;
  heavyFill?: string;
  heavyCorner?: string;
}

interface Look {
  readonly top: string;
  readonly body: string;
  readonly middle: string;
  /** Sets the header and footer apart when all rows have rules between them. */
  readonly heavy: string;
  readonly bottom: string;
}

function classic({
  bar = '|',
  fill = '-',
  corner = '+',
  heavyFill = '=',
  heavyCorner = 'O',
}: Characters): Look {
  const line = (joint: string, between: string) => [joint, joint, joint].join(between);
  const middle = line(corner, fill);
  return {
    top: middle,
    body: line(bar, ' '),
    middle,
    heavy: line(heavyCorner, heavyFill),
    bottom: middle,
  };
}

const boxrule: Look = {
  top: '┌─┬─┐',
  body: '│ │ │',
  middle: '├─┼─┤',
  heavy: '╞═╪═╡',
  bottom: '└─┴─┘',
};

const blank = '     ';
const norule: Look = { top: blank, body: blank, middle: blank, heavy: blank, bottom: blank };

export interface BorderOptions {
  /** The default is `classic`. */
  style?: StyleName;
  characters?: Characters;
  /** Draws a rule between all rows, and a heavier one under the header. */
  separateRows?: boolean;
  /** Leaves out the top and bottom rules. */
  topAndTail?: boolean;
}

export function borderFor({
  style = 'classic',
  characters = {},
  separateRows,
  topAndTail,
}: BorderOptions): Border {
  const { top, body, middle, heavy, bottom } =
    style === 'classic' ? classic(characters) : { boxrule, norule }[style];
  const apart = separateRows ? heavy : middle;
  const picture: BorderPicture = { headerRule: apart, body, rowRule: middle, footerRule: apart };
  return toBorder(topAndTail ? picture : { top, ...picture, bottom });
}
