import type { MeasuredSection } from './measure.js';
import { flat, type Seat } from './seat.js';
import type { Seating } from './seating.js';
import type { Strokes } from './strokes.js';

/** What the fast path knows of a column. */
interface Lane {
  readonly width: number;
  /** 0 for left alignment, 1 for centre and 2 for right: so many halves of the gap go first. */
  readonly halves: number;
  /** The fixed text between the column before and this one's text. */
  readonly joint: string;
  /** By the spaces before the joint and then those after it, filled as they turn up. */
  readonly joints: string[][];
  /** Draws a cell whose style or alignment ready-made strings cannot give. */
  readonly own: ((text: string, width: number) => string) | undefined;
}

/**
 * The fast path, for body rows of one line with nothing of their own. Each cell costs two appends:
 * its text, and a ready-made string of all the padding and border after it. Those two are joined
 * first, which measures faster than joining a text to the string before it.
 */
export class PlainRows {
  readonly #lanes: readonly Lane[];
  /** What ends a line, as the lane of a column that is not there. */
  readonly #end: Lane;
  readonly #padsLast: boolean;
  readonly #trims: boolean;
  readonly #lineEnd: string;

  constructor({ layout, widths }: Seating, seats: readonly Seat[], { bars, lineStart }: Strokes) {
    const { paddings, design } = layout;
    const { right } = bars.body;
    this.#padsLast = design.trim !== 'padding';
    this.#trims = design.trim === 'spaces';
    this.#lineEnd = design.finalNewline ? '\n' : '';

    let carried = lineStart;
    this.#lanes = seats.map((seat, at) => {
      const { align, style } = seat.cell;
      const special = (align === 'decimal' && !design.place) || style || design.isolate;
      const [before, after] = special ? [0, 0] : paddings[at]!;
      const joint = carried + (special ? '' : seat.bar) + ' '.repeat(before);
      carried = ' '.repeat(after);
      const width = widths[at]!;
      const place: Lane['own'] =
        design.place && ((text, used) => design.place!(text, used, width, seat.cell, 'body'));
      const own = special ? seat.line.bind(seat) : place;
      const halves = own ? 0 : align === 'right' ? 2 : align === 'center' ? 1 : 0;
      return { width, halves, joint, joints: [], own };
    });
    const joint = (this.#padsLast ? carried : '') + right + (this.#trims ? '' : this.#lineEnd);
    this.#end = { width: 0, halves: 0, joint, joints: [], own: undefined };
  }

  /** The row as a line that is not the first, or `undefined` if one of its cells is too wide. */
  draw({ texts, widths }: MeasuredSection, index: number): string | undefined {
    const lanes = this.#lanes;
    const row = texts[index]!;
    let line = '';
    let text = '';
    let trail = 0;
    for (let at = 0, slot = index * lanes.length; at < lanes.length; at++, slot++) {
      const lane = lanes[at]!;
      const gap = lane.width - widths[slot]!;
      if (gap < 0) return undefined;
      const lead = (gap * lane.halves) >> 1;
      const joint = jointOf(lane, trail, lead);
      line = at === 0 ? joint : line + (text + joint);
      text = lane.own ? lane.own(row[at]!, widths[slot]!) : row[at]!;
      trail = lane.own ? 0 : gap - lead;
    }
    line += text + jointOf(this.#end, this.#padsLast ? trail : 0, 0);
    return this.#trims ? this.#trim(line) : line;
  }

  #trim(line: string): string {
    return (line.trimEnd() || (this.#lineEnd ? '' : '\n')) + this.#lineEnd;
  }
}

function jointOf(lane: Lane, trail: number, lead: number): string {
  return lane.joints[trail]?.[lead] ?? makeJoint(lane, trail, lead);
}

function makeJoint({ joint, joints }: Lane, trail: number, lead: number): string {
  joints[trail] ??= [];
  joints[trail][lead] = flat(' '.repeat(trail), joint, ' '.repeat(lead));
  return joints[trail][lead];
}
