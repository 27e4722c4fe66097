import type { TableSettings } from '../input/table.js';
import type { PlacedCell, RowDetails, Section } from '../model/model.js';
import type { ImpliedSpans, OpenSection } from './options.js';

/** Browsers cut a longer span short. */
const MAX_RUN = 65_534;

export const impliedSpans: ImpliedSpans = {
  spanHeading({ details }, row, width) {
    const own = details.get(row)!;
    const cell = { align: 'left', ...own.cells[0], row, column: 0, colSpan: width, rowSpan: 1 };
    details.set(row, { ...own, cells: Array(width).fill(cell) });
  },

  merges: ({ columns = [] }: TableSettings) =>
    Object.values(columns).some((column) => column?.merge),

  merge(body, specs) {
    for (const [column, { merge }] of specs.entries()) if (merge) mergeColumn(body, column);
  },
};

/** Makes one cell of each run of equal ones. Their values stay, for the totals. */
function mergeColumn(body: OpenSection, column: number): void {
  const { texts, details } = body;
  for (let first = 0, end = 1; first < texts.length; first = end++) {
    while (end < texts.length && end - first < MAX_RUN && continuesRun(body, end, column)) end++;
    if (end - first === 1) continue;
    const own = details.get(first)?.cells[column];
    const cell: PlacedCell = { ...own, row: first, column, colSpan: 1, rowSpan: end - first };
    for (let index = first; index < end; index++) {
      const cells = [...(details.get(index)?.cells ?? [])];
      cells[column] = cell;
      details.set(index, { ...details.get(index), cells });
      // A row of texts may be the caller's own array.
      if (index > first)
        texts[index] = texts[index]!.map((text, at) => (at === column ? '' : text));
    }
  }
}

/** Whether a cell shows just what the one above does, with nothing that parts their rows. */
function continuesRun({ texts, details }: Section, index: number, column: number): boolean {
  const text = texts[index]![column];
  const [above, below] = [details.get(index - 1), details.get(index)];
  const isLoneData = (row: RowDetails | undefined) => {
    const cell = row?.cells[column];
    return !row?.role && !cell?.guides && (!cell || cell.colSpan * cell.rowSpan === 1);
  };
  return (
    Boolean(text) &&
    text === texts[index - 1]![column] &&
    above?.cells[column]?.link === below?.cells[column]?.link &&
    !above?.ruleAfter &&
    isLoneData(above) &&
    isLoneData(below)
  );
}
