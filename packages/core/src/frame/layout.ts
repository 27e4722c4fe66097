import type { TableModel } from '../model/model.js';
import type { FrameDesign } from './design.js';

/** How wide the cells of a table need their columns to be. All widths are of text, without padding. */
export interface Demand {
  /** For each column, what the cells that span no other column need. */
  readonly columns: readonly number[];
  /**
   * The narrowest widths that meet the demand, from `least` and within `most`. What a spanning cell
   * lacks is shared evenly among its columns, the leftmost taking the remainder.
   */
  widths(least?: readonly number[], most?: readonly number[]): number[];
}

/** A table measured for a design: all that is known before the column widths are chosen. */
export interface Layout {
  readonly table: TableModel;
  readonly design: FrameDesign;
  /** The width of a line that is not text: edges, dividers and padding. */
  readonly overhead: number;
  /** The overhead of a frame that has just these columns. */
  overheadOf(columns: readonly number[]): number;
  /** The width of a text under the design's text options. */
  widthOf(text: string): number;
  /** For each column, the widest cell among the body rows without attributes. */
  readonly bodyWidths: readonly number[];

  /** What it takes to wrap nothing. */
  readonly natural: Demand;
  /** What it takes to split no word. */
  words(): Demand;
  /** What it takes to split words only after a hyphen or a slash. */
  wordParts(): Demand;
  /** What it takes to hold each grapheme. No frame is narrower. */
  narrowest(): Demand;
  /** The least widths to keep for rows of a stream that are not yet seen. Empty if there are none. */
  headroom(): number[];
}
