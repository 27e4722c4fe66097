import type { Section, TableModel } from '../../model/model.js';
import { checkBorder } from '../../plain/define-border.js';
import { streamWidths } from '../../renderer/stream-widths.js';
import { TextMeasurer } from '../../text/measurer.js';
import type { FrameDesign, Part } from '../design.js';
import { alignedCells } from './alignment.js';
import { fractionWidth } from './decimal.js';
import { type Measurement, MeasurementBuilder } from './measurement.js';
import { type MeasuredSection, measureSection } from './section.js';
import { measureSpacing, type Spacing } from './spacing.js';

/** The result of the measuring stage: all that is known before the column widths are chosen. */
export interface MeasuredTable {
  readonly table: TableModel;
  readonly design: FrameDesign;
  readonly measurer: TextMeasurer;
  readonly spacing: Spacing;
  /** The title as a row, if the design draws it inside the frame. */
  readonly title: MeasuredSection | undefined;
  readonly header: MeasuredSection;
  readonly body: MeasuredSection;
  readonly footer: MeasuredSection;
  /** What it takes to wrap nothing. */
  readonly natural: Measurement;
  /** For each column, the widest fraction among its cells with `decimal` alignment. */
  readonly fractions: readonly number[];
  /** Measures rows that come later, in a stream. */
  measure(section: Section): MeasuredSection;
}

export function measureTable(table: TableModel, design: FrameDesign): MeasuredTable {
  const { columns } = table;
  checkBorder(design.border);
  const measurer = new TextMeasurer(design.text);
  const measure = (section: Section, part: Part = section.kind) =>
    measureSection(section, part, columns.length, design, measurer);
  const hasTitleRow = design.titleInside && table.title && columns.length > 0;
  const measured = {
    table,
    design,
    measurer,
    spacing: measureSpacing(columns, design, measurer),
    title: hasTitleRow ? measure(titleSection(table), 'title') : undefined,
    header: measure(table.header),
    body: measure(table.body),
    footer: measure(table.footer),
    natural: new MeasurementBuilder(columns.length),
    fractions: columns.map(() => 0),
    measure,
  };
  addNaturalWidths(measured, measured.natural, measured.fractions);
  return measured;
}

export const sectionsOf = ({ header, body, footer, title }: MeasuredTable) =>
  title ? [header, body, footer, title] : [header, body, footer];

/** Plain rows count by their section's widest cells; only rows with attributes are gone through. */
function addNaturalWidths(
  measured: MeasuredTable,
  natural: MeasurementBuilder,
  fractions: number[],
): void {
  const { table, design, measurer, spacing } = measured;
  const count = table.columns.length;
  const wholes = fractions.slice();
  const hasDecimals = table.columns.some(({ align }) => align === 'decimal');
  for (const section of sectionsOf(measured)) {
    for (let at = 0; at < count; at++) natural.add(at, 1, section.widest[at]!);
    for (const index of (hasDecimals ? section.texts : section.details).keys()) {
      for (const cell of alignedCells(measured, section, index)) {
        const { column, colSpan } = cell;
        const extra = spacing.extraRoom(cell);
        natural.add(column, colSpan, section.widths[index * count + column]! - extra);
        if (cell.align !== 'decimal' || colSpan > 1) continue;
        for (const line of cell.text.split('\n')) {
          const fraction = fractionWidth(line, measurer, design.decimalMark);
          fractions[column] = Math.max(fractions[column]!, fraction);
          wholes[column] = Math.max(wholes[column]!, measurer.width(line) - fraction - extra);
          natural.add(column, 1, wholes[column] + fractions[column]);
        }
      }
    }
  }
}

/** The widths to keep for the rest of a stream. Cells that spill need none. */
export const reservedWidths = ({ table, design, natural, body }: MeasuredTable): number[] =>
  design.overflow === 'spill' ? [] : streamWidths(table, natural.columns, body.widest);

function titleSection({ title, columns }: TableModel): Section {
  const cell = {
    row: 0,
    column: 0,
    colSpan: columns.length,
    rowSpan: 1,
    align: 'center',
    vpadding: 0,
  } as const;
  return {
    kind: 'header',
    offset: 0,
    texts: [columns.map((_, at) => (at === 0 ? title! : ''))],
    values: [[title]],
    details: new Map([[0, { cells: columns.map(() => cell) }]]),
  };
}
