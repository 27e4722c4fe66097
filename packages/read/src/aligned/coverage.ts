import type { Span } from './words.js';

/** How many of some lines have text at each position. */
export class Coverage {
  readonly width: number;
  readonly #counts: Uint32Array;
  /** How many have a lone space there, between two words. */
  readonly #spaces: Uint32Array;

  constructor(lines: readonly (readonly Span[])[]) {
    this.width = Math.max(0, ...lines.map((words) => words.at(-1)?.end ?? 0));
    this.#counts = new Uint32Array(this.width);
    this.#spaces = new Uint32Array(this.width);
    for (const words of lines) {
      for (const [index, { start, end }] of words.entries()) {
        for (let at = start; at < end; at++) this.#counts[at]!++;
        if (words[index + 1]?.start === end + 1) this.#spaces[end]!++;
      }
    }
  }

  at(position: number): number {
    return this.#counts[position] ?? 0;
  }

  /** The most lines that have text at any one position of a span. */
  most({ start, end }: Span): number {
    return this.#counts.subarray(start, end).reduce((most, count) => Math.max(most, count), 0);
  }

  /** How many lines have a lone space at the start of a gap, as they would inside a value. */
  spacesIn({ start }: Span): number {
    return this.#spaces[start] ?? 0;
  }

  /** The stretches of a span that have text in the fewest lines. */
  gaps({ start, end }: Span): Span[] {
    let least = Infinity;
    for (let at = start; at < end; at++) least = Math.min(least, this.at(at));
    const isClear = (at: number) => at < end && this.at(at) === least;
    const gaps: Span[] = [];
    for (let at = start; at < end; at++) {
      if (!isClear(at)) continue;
      const first = at;
      while (isClear(at)) at++;
      gaps.push({ start: first, end: at });
    }
    return gaps;
  }
}
