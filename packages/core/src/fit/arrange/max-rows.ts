import type { Section, TableModel } from '../../model/model.js';
import { firstRows } from './select.js';
import { type FitWriter, type Opener, openChanged, withNote } from './writers.js';

/** Opens a table that shows at most `maxRows` rows, and says under it how many more there are. */
export function openLimited(table: TableModel, maxRows: number, open: Opener): FitWriter {
  // Headings and subtotals do not count. The last row shown keeps its subtotal.
  let count = 0;
  function limit(section: Section): Section {
    // Stand-in rows are not the first rows, so all of them still count toward the widths.
    if (section.kind !== 'body' || (section === table.body && table.bodyIs === 'stand-ins'))
      return section;
    let end = 0;
    for (let room = maxRows - count; end < section.texts.length; end++) {
      const role = section.details.get(end)?.role;
      if (room < (role === 'subtotal' ? 0 : 1)) break;
      if (!role) room--;
    }
    return firstRows(section, end);
  }
  const writer = openChanged(table, table.columns, limit, open);
  const row: FitWriter['row'] = (section, index) => {
    const text = writer.row(section, index);
    if (!section.details.get(index)?.role) count++;
    return text;
  };
  return withNote({ ...writer, row }, () => {
    const left = count - maxRows;
    return left > 0
      ? `… ${left.toLocaleString('en-US')} more ${left === 1 ? 'row' : 'rows'}`
      : undefined;
  });
}
