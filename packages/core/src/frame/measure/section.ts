import type { RowDetails, Section } from '../../model/model.js';
import { type MeasuredRows, measureRows } from '../../plain/measure.js';
import type { TextMeasurer } from '../../text/measurer.js';
import type { MinWidth } from '../../text/min-width.js';
import type { FrameDesign, Part } from '../design.js';

/** A section whose texts are safe to print, with their widths. */
export interface MeasuredSection extends Section, MeasuredRows {
  readonly part: Part;
  /** The texts before the design's `prepare`, if it has one. */
  readonly unprepared: Section['texts'] | undefined;
  /** For each column, what its plain cells need, by each measure that has been asked for. */
  readonly minimums: readonly Map<MinWidth, number>[];
}

/** Measures the texts as they will be drawn: prepared by the design, and with their subtables. */
export function measureSection(
  section: Section,
  part: Part,
  columnCount: number,
  { prepare, subtables }: FrameDesign,
  measurer: TextMeasurer,
): MeasuredSection {
  if ('widths' in section) return section as MeasuredSection;
  const { kind, offset, values, details } = section;
  const rows = section.texts.slice();
  if (prepare) {
    for (let index = 0; index < rows.length; index++)
      rows[index] = prepared(rows[index]!, prepare, part, details.get(index)?.cells);
  }
  for (const [index, { cells }] of subtables ? details : []) {
    rows[index] = rows[index]!.map((text, at) => {
      const subtable = text && cells[at]?.subtable;
      return subtable ? subtables!.draw(subtable, Infinity) : text;
    });
  }
  const measured = measureRows(rows, columnCount, measurer, details.keys());
  const minimums = measured.widest.map(() => new Map());
  return {
    kind,
    offset,
    values,
    details,
    part,
    unprepared: prepare && section.texts,
    minimums,
    ...measured,
  };
}

/** The row after the design's `prepare`, copied only if that changes it. */
function prepared(
  row: readonly string[],
  prepare: NonNullable<FrameDesign['prepare']>,
  part: Part,
  cells: RowDetails['cells'] | undefined,
): readonly string[] {
  let changed: string[] | undefined;
  for (let column = 0; column < row.length; column++) {
    const text = prepare(row[column]!, column, part, cells?.[column]);
    if (text === row[column]) continue;
    changed ??= row.slice();
    changed[column] = text;
  }
  return changed ?? row;
}
