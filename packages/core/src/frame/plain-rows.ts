import type { Bars } from './border.js';
import type { Layout } from './layout.js';
import type { MeasuredSection } from './measure.js';

/**
 * The fast path, for body rows of one line with nothing of their own. Each cell costs two appends:
 * its text, and a ready-made string of the padding and divider that follow it.
 */
export class PlainRows {
  readonly #start: string;
  /** By column: 0 for left alignment, 1 for centre and 2 for right; half the gap times this leads. */
  readonly #leads: Uint8Array;
  readonly #separators: string[];
  /** By column and then by gap, filled as gaps turn up. */
  readonly #tails: string[][];
  readonly #spaces: string[] = [];
  readonly #unpadded: number;

  /** Whether a layout's plain rows need nothing that only a box can do. */
  static suit({ table, design }: Layout): boolean {
    const special = table.columns.some(
      ({ align, vpadding, style }) => align === 'decimal' || vpadding || style,
    );
    return !(special || table.style || table.height || design.place || design.isolate);
  }

  constructor(
    { table, paddings, design }: Layout,
    private readonly widths: readonly number[],
    bars: Bars,
  ) {
    const last = widths.length - 1;
    this.#unpadded = design.trim === 'padding' ? last : -1;
    this.#start = bars.left + ' '.repeat(paddings[0]![0]);
    this.#leads = Uint8Array.from(table.columns, ({ align }) =>
      align === 'right' ? 2 : align === 'center' ? 1 : 0,
    );
    this.#separators = paddings.map(([, after], at) => {
      if (at < last) return ' '.repeat(after) + bars.divider + ' '.repeat(paddings[at + 1]![0]);
      return at === this.#unpadded ? bars.right : ' '.repeat(after) + bars.right;
    });
    this.#tails = widths.map(() => []);
  }

  /** The row as a line, or `undefined` if one of its cells is too wide. */
  draw(section: MeasuredSection, index: number): string | undefined {
    const { widths } = this;
    const texts = section.texts[index]!;
    const measured = section.widths;
    let line = this.#start;
    for (let at = 0, slot = index * widths.length; at < widths.length; at++, slot++) {
      const gap = widths[at]! - measured[slot]!;
      if (gap < 0) return undefined;
      const lead = (gap * this.#leads[at]!) >> 1;
      if (lead > 0) line += this.#spaces[lead] ?? this.#makeSpaces(lead);
      line += texts[at];
      line += this.#tails[at]![gap - lead] ?? this.#makeTail(at, gap - lead);
    }
    return line;
  }

  #makeSpaces(count: number): string {
    this.#spaces[count] = ' '.repeat(count);
    return this.#spaces[count];
  }

  #makeTail(column: number, gap: number): string {
    // Joined, not concatenated, so that it is one flat string and not a rope to walk each time.
    const tail = [' '.repeat(column === this.#unpadded ? 0 : gap), this.#separators[column]].join(
      '',
    );
    this.#tails[column]![gap] = tail;
    return tail;
  }
}
