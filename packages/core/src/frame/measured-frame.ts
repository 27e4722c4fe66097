import type { TableModel } from '../model/model.js';
import { type MinWidth, widestGrapheme, widestWord, widestWordPart } from '../text/min-width.js';
import type { FrameDesign } from './design.js';
import { type FrameWriter, openFrame } from './draw/writer.js';
import type { Measurement } from './measure/measurement.js';
import { measureMinimum } from './measure/minimum.js';
import type { MeasuredSection } from './measure/section.js';
import { measureTable, reservedWidths } from './measure/table.js';

/** What a renderer needs to know of a measured table to choose its column widths. */
export interface MeasuredFrame {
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

  /** @internal The body as it was measured. */
  readonly body: MeasuredSection;

  /** What it takes to wrap nothing. */
  readonly natural: Measurement;
  /** What it takes to split no word. */
  words(): Measurement;
  /** What it takes to split words only between their parts, as after a hyphen or a slash. */
  wordParts(): Measurement;
  /** What it takes to hold each grapheme. No frame is narrower. */
  narrowest(): Measurement;
  /** @internal What it takes to keep some other piece of each text on one line. */
  minimum(widestPiece: MinWidth): Measurement;
  /** The widths to keep for rows of a stream that are not yet seen. Empty if there are none. */
  reservedWidths(): number[];
  /** @deprecated Use `reservedWidths`. */
  headroom(): number[];

  /** What `paintFrame` calls, once the widths are chosen. */
  open(widths: readonly number[]): FrameWriter;
}

/** @deprecated Use `MeasuredFrame`. */
export type Layout = MeasuredFrame;

/** Measures a table, and gives the public face of that. Minimum widths are worked out only when asked for. */
export function toMeasuredFrame(table: TableModel, design: FrameDesign): MeasuredFrame {
  const measured = measureTable(table, design);
  const { spacing, measurer, natural } = measured;
  const reserved = () => reservedWidths(measured);
  let graphemes: Measurement | undefined;
  const narrowest = () => {
    graphemes ??= measureMinimum(measured, widestGrapheme);
    return graphemes;
  };
  return {
    table,
    design,
    overhead: spacing.overhead,
    overheadOf: (columns) => spacing.overheadOf(columns),
    widthOf: (text) => measurer.width(text),
    bodyWidths: measured.body.widest,
    body: measured.body,
    natural,
    words: () => measureMinimum(measured, widestWord),
    wordParts: () => measureMinimum(measured, widestWordPart),
    narrowest,
    minimum: (widestPiece) => measureMinimum(measured, widestPiece),
    reservedWidths: reserved,
    headroom: reserved,
    open(widths) {
      const wraps =
        design.overflow !== 'spill' &&
        natural.widths(widths).some((width, at) => width > widths[at]!);
      return openFrame(measured, wraps ? narrowest().widths(widths) : widths);
    },
  };
}
