import type { MeasuredSection } from '../../frame/measure/section.js';
import type { MeasuredFrame } from '../../frame/measured-frame.js';
import type { PlacedCell, RowDetails, Section, TableModel } from '../../model/model.js';

/** Maps the placed cells of some rows, keeping each spanning cell one object. */
function mapDetails(
  section: Section,
  rowCount: number,
  slots: (row: RowDetails) => readonly (PlacedCell | undefined)[],
  change: (cell: PlacedCell) => PlacedCell,
): Map<number, RowDetails> {
  const changed = new Map<PlacedCell, PlacedCell>();
  const details = new Map<number, RowDetails>();
  for (const [index, row] of section.details) {
    if (index >= rowCount) break;
    const cells = slots(row).map((cell) => {
      if (cell && !changed.has(cell)) changed.set(cell, change(cell));
      return cell && changed.get(cell);
    });
    details.set(index, { ...row, cells });
  }
  return details;
}

/** A section with only the given columns, in ascending order. A span keeps its text in any part. */
export function selectColumns(section: Section, kept: readonly number[]): Section {
  function pick<Item>(row: readonly Item[], index: number): Item[] {
    const cells = section.details.get(index)?.cells;
    const picked: Item[] = Array(kept.length);
    for (let turn = 0; turn < kept.length; turn++) {
      const cell = cells?.[kept[turn]!];
      picked[turn] = row[cell && cell !== cells[kept[turn - 1]!] ? cell.column : kept[turn]!]!;
    }
    return picked;
  }
  const narrow = (cell: PlacedCell) => {
    const covers = (at: number) => at >= cell.column && at < cell.column + cell.colSpan;
    return { ...cell, column: kept.findIndex(covers), colSpan: kept.filter(covers).length };
  };
  const { kind, offset, texts, values } = section;
  const details = mapDetails(
    section,
    texts.length,
    ({ cells }) => kept.map((at) => cells[at]),
    narrow,
  );
  const picked = texts.map(pick);
  // A row of strings is its own values.
  const pickValues = (row: readonly unknown[], index: number) =>
    row === texts[index] ? picked[index]! : pick(row, index);
  return { kind, offset, texts: picked, values: values.map(pickValues), details };
}

/** The same for rows without attributes that are measured, so that they need not be again. */
function selectMeasured(section: MeasuredSection, kept: readonly number[]): MeasuredSection {
  const { texts, widths, widest, minimums } = section;
  const picked = new Int32Array(texts.length * kept.length);
  for (let first = 0, to = 0; first < widths.length; first += widest.length)
    for (const at of kept) picked[to++] = widths[first + at]!;
  return {
    ...section,
    ...selectColumns(section, kept),
    widths: picked,
    widest: kept.map((at) => widest[at]!),
    minimums: kept.map((at) => minimums[at]!),
  };
}

/** A frame's table with only the given columns. */
export function selectTable({ table, body }: MeasuredFrame, kept: readonly number[]): TableModel {
  return {
    ...table,
    columns: kept.map((at) => table.columns[at]!),
    header: selectColumns(table.header, kept),
    body:
      body.details.size > 0 || body.unprepared
        ? selectColumns(table.body, kept)
        : selectMeasured(body, kept),
    footer: selectColumns(table.footer, kept),
  };
}

/** The first rows of a section. Spans are clamped to them. */
export function firstRows(section: Section, count: number): Section {
  const { kind, offset, texts, values } = section;
  if (count >= texts.length) return section;
  const clamp = (cell: PlacedCell) => ({
    ...cell,
    rowSpan: Math.min(cell.rowSpan, count - cell.row),
  });
  const details = mapDetails(section, count, ({ cells }) => cells, clamp);
  return { kind, offset, texts: texts.slice(0, count), values: values.slice(0, count), details };
}
