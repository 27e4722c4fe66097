import type { Align, Style } from '../input/attributes.js';
import type { ResolvedCell } from '../model/cells.js';
import type { PlacedCell, RowDetails, Section, TableModel } from '../model/model.js';
import type { Border, BorderRule } from '../plain/border.js';
import type { MeasurerOptions } from '../text/measurer.js';

/** A part of the frame that holds cells. */
export type Part = Section['kind'] | 'title';

/** A line that says which rows or columns are left out is set as a caption. */
export type NoteKind = 'title' | 'caption';

interface RowPosition {
  readonly part: Part;
  /** Counted from 0 within its part. */
  readonly index: number;
}

/** A row, as a design sees it when it chooses the rules above and below. */
export interface FrameRow extends RowPosition {
  /** How many lines it needs, leaving aside cells that span rows. */
  readonly height: number;
  /** Its attributes, if it has any. */
  readonly details?: RowDetails;
  /** Whether a spanning cell begins in this row, and whether one ends in it. */
  readonly startsSpan?: boolean;
  readonly endsSpan?: boolean;
}

/** What the cells of a row get where neither they nor their row say otherwise. */
export interface RowDefaults {
  /** In place of their column's alignment. */
  readonly align?: Align;
  /** Under their other styles. */
  readonly style?: Style;
  /** The row is measured and ruled, but its lines are not drawn. */
  readonly hidden?: boolean;
}

/** Where a piece of the border stands. */
export interface BorderPlace {
  /** A part of a rule, or `bar` for a vertical line beside a cell. */
  readonly piece: keyof BorderRule | 'bar';
  /** The column of a `fill`. Other pieces stand on its left; the right edge has the column count. */
  readonly column: number;
  /** The rows on each side of a rule. For a bar within a row, both are that row. */
  readonly above: RowPosition | undefined;
  readonly below: RowPosition | undefined;
}

/** A rule that a design chooses. Between rows without attributes, it is drawn once and reused. */
export interface ChosenRule extends BorderRule {
  /** `drawBorder` for this rule alone. The pieces come from left to right. */
  drawPiece?(text: string, place: BorderPlace): string;
}

/** Draws the tables that stand in cells. */
export interface SubtableDrawer {
  draw(table: TableModel, maxWidth: number): string;
  /** The least width at which the table splits no word. */
  readableWidth(table: TableModel): number;
}

/** How a renderer wants its frame drawn. Only the border is required. */
export interface FrameDesign extends DeprecatedSettings {
  readonly border: Border;
  readonly borderStyle?: Style;
  /** How text is measured. Other fields are ignored, so a renderer can pass all its options. */
  readonly text?: MeasurerOptions;

  /** Put before every line. */
  readonly indent?: string;
  /** Ends every line with a newline, as a file does. Otherwise newlines only stand between lines. */
  readonly finalNewline?: boolean;
  /** Leaves out the padding after the last column, or every space at the end of a line. */
  readonly trim?: 'padding' | 'spaces';

  /** Draws the title as a row across the frame. Otherwise it is a line of text above. */
  readonly titleInside?: boolean;
  /** Wraps a caption, or a title outside the frame, that is wider than this and than the frame. */
  readonly noteWidth?: number;
  readonly noteStyle?: Style;
  /** Gives the lines that stand for such a title or caption, blank ones too. They are not wrapped or padded. */
  placeNote?(text: string, kind: NoteKind): readonly string[];

  /** Spaces on each side of a cell that sets none. The default is 1, and none at an open edge. */
  readonly padding?: number;
  /** What becomes of text wider than its column. The default is to wrap at words. */
  readonly overflow?: 'word' | 'character' | 'spill';
  /** Marks the cut in a column whose `overflow` is `truncate`. The default is `…`. */
  readonly ellipsis?: string;
  /** What `decimal` alignment lines up on. The default is a point. */
  readonly decimalMark?: string;
  /** Keeps right-to-left text from reordering its neighbours. */
  readonly isolate?: boolean;
  /** @internal Makes each piece of a URL that is wrapped or cut a link to the whole. */
  readonly linksUrls?: boolean;
  /** Left out, a subtable is drawn as its plain text. */
  readonly subtables?: SubtableDrawer;

  /**
   * Chooses the rule, or rules, between two rows. `above` is missing at the top of the frame and
   * `below` at its bottom. `usual` is the rule that the border has for that place.
   */
  rulesBetween?(
    above: FrameRow | undefined,
    below: FrameRow | undefined,
    usual: BorderRule | undefined,
  ): ChosenRule | readonly (ChosenRule | undefined)[] | undefined;
  /** @internal Spares asking `rulesBetween` about two plain body rows, where it never gives a rule. */
  readonly skipsPlainRows?: boolean;
  /**
   * Replaces the vertical line on the left of a column, or with the column count, the right edge.
   * An empty string leaves out that line and its junctions.
   */
  dividerAt?(column: number): string | undefined;
  /** Replaces one piece of the border, with other characters or colours of the same width. */
  drawBorder?(text: string, place: BorderPlace): string;
  /** Has the last word on the widths that `paintFrame` is given. */
  adjustWidths?(widths: readonly number[], table: TableModel): readonly number[];
  rowDefaults?(index: number, part: Part, details?: RowDetails): RowDefaults | undefined;
  /**
   * Changes a cell's text before it is measured. A text that has to wrap at words is wrapped first
   * and then changed a line at a time, so that no escape is split.
   */
  prepare?(text: string, column: number, part: Part, cell: PlacedCell | undefined): string;
  /** Pads one line of a cell to `room`, in place of the usual alignment. */
  place?(
    line: string,
    width: number,
    room: number,
    cell: Pick<ResolvedCell, 'column' | 'align'>,
    part: Part,
  ): string;
}

/** Settings that `rulesBetween` and `rowDefaults` have replaced. They still work. */
interface DeprecatedSettings {
  /** @deprecated Give the header an `align` in `rowDefaults`. */
  readonly headerAlign?: Align;
  /** @deprecated Make the header `hidden` in `rowDefaults`. */
  readonly hideHeader?: boolean;
  /** @deprecated Give the row a `style` in `rowDefaults`. */
  rowStyle?(index: number, part: Part): Style | undefined;
  /** @deprecated Use `rulesBetween`. */
  ruleAbove?(index: number, kind: Section['kind']): boolean;
  /** @deprecated Use `rulesBetween`, with a row's `startsSpan` and `endsSpan`. */
  readonly ruleSpans?: boolean;
  /** @deprecated Use `rulesBetween`, where the header has no row below it. */
  readonly ruleLoneHeader?: boolean;
  /** @deprecated Use `rulesBetween`, with a row's `height` and a rule of spaces. */
  readonly spaceTallRows?: boolean;
}
