import type { FrameDesign } from '../../frame/design.js';
import { CELL_BYTES, memoryGuard } from '../../memory.js';
import { cellsOf } from '../../model/cells.js';
import type {
  ColumnModel,
  PlacedCell,
  RowDetails,
  Section,
  TableModel,
} from '../../model/model.js';
import { labelsOf } from './labels.js';
import { firstRows } from './select.js';
import { type ChangedSection, type FitWriter, type Opener, openChanged } from './writers.js';

/** Narrower than this, a name and its value do not fit on one line. */
const MIN_RECORD_WIDTH = 24;
/** The lines and padding around a name and its value. */
const RECORD_OVERHEAD = 7;
/** Records take several times the memory of blocks. */
const MAX_RECORDS = 10_000;
/** The lines of a block that are not rows: three rules and a header. */
const BLOCK_LINES = 4;

/**
 * Records are better than blocks when they are no longer, or when the blocks are many and hold
 * little more than a column each. They need names, and would hide the shape of spans.
 */
export function readsBetterAsRecords(
  { columns, header, body, bodyIs }: TableModel,
  blocks: readonly unknown[],
  keyCount: number,
  maxWidth: number,
): boolean {
  const rows = body.texts.length;
  if (rows === 0 || rows > MAX_RECORDS) return false;
  if (header.texts.length === 0 || maxWidth < MIN_RECORD_WIDTH) return false;
  for (const { role, cells } of body.details.values())
    if (!role && cells.some((cell) => cell && cell.colSpan > 1)) return false;
  const isShorter = rows * (columns.length + 1) <= blocks.length * (rows + BLOCK_LINES);
  const isThin = blocks.length > 2 && columns.length - keyCount < 2 * blocks.length;
  return isThin || (isShorter && bodyIs === 'whole');
}

/** Opens a table as records: each cell on a line of its own, beside its column's name. */
export function openRecords(
  table: TableModel,
  design: FrameDesign,
  maxWidth: number,
  open: Opener,
): FitWriter {
  const labels = labelsOf(table);
  const room =
    maxWidth - RECORD_OVERHEAD - labels.reduce((most, { length }) => Math.max(most, length), 0);
  const needsFullWidth = (subtable: TableModel) => design.subtables!.readableWidth(subtable) > room;
  const isFullWidth = [...table.body.details.values()].some(({ cells }) =>
    cells.some((cell) => cell?.subtable && needsFullWidth(cell.subtable)),
  );
  const columns: ColumnModel[] = [
    { style: design.rowDefaults?.(0, 'header')?.style },
    // The names would otherwise share the room that such a table asks for.
    isFullWidth ? { width: '100%' } : {},
  ];
  const toRecords = (section: Section) =>
    section.kind === 'header'
      ? firstRows(section, 0)
      : recordsOf(table, section, labels, needsFullWidth);
  return openChanged(table, columns, toRecords, open);
}

/**
 * The rows of a section as records. A heading stays one line, and totals list only their filled
 * fields. A nested table that needs the full width gets it, with its name as its title.
 */
function recordsOf(
  table: TableModel,
  section: Section,
  labels: readonly string[],
  needsFullWidth: (subtable: TableModel) => boolean,
): ChangedSection {
  const texts: string[][] = [];
  const details = new Map<number, RowDetails>();
  const starts = [0];
  const guard = memoryGuard();
  for (const index of section.texts.keys()) {
    guard(labels.length * CELL_BYTES);
    const own = new Map(cellsOf(table, section, index).map((cell) => [cell.column, cell]));
    const given = section.details.get(index);
    const ofRole = given?.role && given;
    // A cell that spans rows belongs to each of their records.
    const textAt = (column: number) => section.texts[given?.cells[column]?.row ?? index]![column]!;
    const isData = section.kind === 'body' && !ofRole;
    const shown = [...labels.keys()].filter((column) => isData || textAt(column));
    for (const column of shown) {
      const row = texts.length;
      const placed = given?.cells[column];
      const ruleAfter = column === shown.at(-1);
      const { style, link, guides, subtable } = own.get(column) ?? placed ?? {};
      let cell: PlacedCell = {
        row,
        column: 1,
        colSpan: 1,
        rowSpan: 1,
        style,
        link,
        guides,
        subtable,
      };
      const across = { row, column: 0, colSpan: 2, rowSpan: 1 };
      if (given?.role === 'heading' && shown.length === 1) {
        const heading = { ...placed, ...across };
        details.set(row, { ...given, cells: [heading, heading] });
        texts.push([textAt(column), '']);
      } else if (subtable && needsFullWidth(subtable)) {
        const title = [labels[column], subtable.title].filter(Boolean).join('\n');
        cell = { ...cell, ...across, subtable: { ...subtable, title } };
        details.set(row, { ...ofRole, ruleAfter, cells: [cell, cell] });
        texts.push([title, '']);
      } else {
        if (style || link || guides || subtable || ruleAfter || ofRole)
          details.set(row, { ...ofRole, ruleAfter, cells: [undefined, cell] });
        texts.push([labels[column]!, textAt(column)]);
      }
    }
    starts.push(texts.length);
  }
  const offset = section.offset * labels.length;
  return { kind: section.kind, offset, texts, values: texts, details, starts };
}
