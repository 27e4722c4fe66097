import type { TextMeasurer } from '../text/measurer.js';
import type { Border } from './border.js';

/** How a plain table is drawn. Settings without a comment are those of a `FrameDesign`. */
export interface PlainDesign {
  /** Its `body` has the vertical lines of every row. */
  readonly border: Border;
  readonly indent?: string;
  readonly padding?: number;
  readonly trim?: 'padding' | 'spaces';
  /** Draws a rule between all rows. */
  readonly separateRows?: boolean;
  styleBorder?(piece: string): string;
  styleHeader?(line: string): string;
  /** Breaks a text that is wider than its column, as a late one in a stream may be. */
  wrap?(text: string, width: number, measurer: TextMeasurer): string[];
}
