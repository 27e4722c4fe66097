import { looksLikeDate } from '../values/date.js';
import { looksLikeNumber } from '../values/number.js';

/** A record that is not blank, from the first part of a file. */
export interface SampleRecord {
  readonly fields: readonly string[];
  readonly line: number;
  readonly afterBlank: boolean;
}

/** Old DOS programs end a file with Ctrl-Z. */
const isFilled = (field: string) => field !== '' && field !== '\x1a' && field.trim() !== '';

/** How many fields a record has, not counting blank ones at its end. */
export function extentOf(fields: readonly string[]): number {
  let extent = fields.length;
  while (extent > 0 && !isFilled(fields[extent - 1]!)) extent--;
  return extent;
}

const isValue = (field: string) => looksLikeNumber(field) || looksLikeDate(field);
const isName = (field: string) => !isValue(field) || /^\s*(19|20)\d\d\s*$/.test(field);

/** The commonest extent; of two as common, the greater. */
function usualExtent(records: readonly SampleRecord[]): number {
  const counts = new Map<number, number>();
  for (const { fields } of records) {
    const extent = extentOf(fields);
    counts.set(extent, (counts.get(extent) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/**
 * The index of the header, below any title or export notes. Those are much shorter than the rows,
 * but so is a header with missing names, so the first record stands unless there is more evidence.
 */
export function findHeader(records: readonly SampleRecord[]): number {
  const width = usualExtent(records);
  const firstGap = records.findIndex(({ afterBlank }, at) => at > 0 && afterBlank);
  const isNote = ({ fields }: SampleRecord, at: number) =>
    (fields.filter(isFilled).length <= width / 2 &&
      (fields.length < width || isFilled(fields[0]!))) ||
    (fields.length < width && (at < firstGap || fields[0]!.startsWith('#'))) ||
    (extentOf(fields) <= width && fields[0]!.trimEnd().endsWith(':') && at < firstGap);

  const index = records.findIndex((record, at) => !isNote(record, at));
  if (index <= 0) return 0;
  const { fields, afterBlank } = records[index]!;
  const notes = records.slice(0, index).map((note) => note.fields);
  const areLines = notes.every(({ length }) => length === 1);
  if (notes.every(([first]) => first!.startsWith('#') && first!.length > 1)) return index;
  if (!fields.every(isName)) return afterBlank && areLines ? index : 0;

  const headsValues = records.slice(index + 1).some((below) => below.fields.some(isValue));
  const holdsRows = notes
    .slice(1)
    .some((note) => note.length === notes[0]!.length && isValue(note[0]!));
  return !holdsRows && (afterBlank || headsValues || (areLines && width > 2)) ? index : 0;
}
