import type { Section, TableModel } from '../../model/model.js';
import { selectColumns } from './select.js';

/** As many as a stream shows before it is laid out. */
const COMPARED_ROWS = 100;

/** Whether two of the first rows of a group have the same keys. Branches are told by their guides. */
export function keysRepeat({ texts, details }: Section, keyCount: number): boolean {
  const seen = new Set<string>();
  return texts.slice(0, COMPARED_ROWS).some((row, index) => {
    const { role, depth } = details.get(index) ?? {};
    if (role) seen.clear();
    if (role || depth) return false;
    const key = row.slice(0, keyCount).join();
    const isRepeated = seen.has(key);
    seen.add(key);
    return isRepeated;
  });
}

/** A section with a further column on the left, which numbers the data rows. */
export function withRowNumbers(section: Section, { columns }: TableModel): Section {
  const numbered = selectColumns(section, [-1, ...columns.keys()]);
  let count = section.offset;
  numbered.texts.forEach((texts, index) => {
    const isData = section.kind === 'body' && !section.details.get(index)?.role;
    const label = section.kind === 'header' && index === 0 ? '#' : '';
    (texts as string[])[0] = (numbered.values[index] as string[])[0] = isData
      ? `${++count}`
      : label;
  });
  return numbered;
}
