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

/** The parts of a border that stand beside cells, not between rows. */
export const isBars = (part: string) => part === 'title' || part === 'header' || part === 'body';

/** Makes a border of a picture that is known to be right. */
export function toBorder(picture: BorderPicture): Border {
  const border: Record<string, BorderRule | BorderBars | undefined> = {};
  for (const [part, line] of Object.entries<string | undefined>({ ...picture })) {
    const glyphs = [...(line ?? '')];
    const [left = '', fill = '', junction = '', , right = ''] =
      glyphs.length === 5 ? glyphs : ['', ...glyphs];
    if (line !== undefined)
      border[part] = isBars(part)
        ? { left, divider: junction, right }
        : { left, fill, junction, right };
  }
  return border as unknown as Border;
}
