import { limits, overLimit } from './limits.js';
import { looksLikeDate } from './values/date.js';
import { looksLikeNumber } from './values/number.js';

/** A record that is not blank, from the first part of a file. */
export interface SampleRecord {
  readonly fields: readonly string[];
  readonly line: number;
  readonly afterBlank: boolean;
}

export function isFilled(field: string): boolean {
  if (field === '') return false;
  // Nearly always, the first character tells. Old DOS programs end a file with Ctrl-Z.
  const first = field.charCodeAt(0);
  return (first > 0x20 && first < 0x7f) || (field !== '\x1a' && field.trim() !== '');
}

/** How many fields a record has, not counting blank ones at its end. */
export function extentOf(fields: readonly string[]): number {
  let extent = fields.length;
  while (extent > 0 && !isFilled(fields[extent - 1]!)) extent--;
  return extent;
}

export const isValue = (field: string) => looksLikeNumber(field) || looksLikeDate(field);
export const hasUnit = (field: string) => /\d ?\p{L}+$/u.test(field);
export const isName = (field: string) => !isValue(field) || /^\s*(19|20)\d\d\s*$/.test(field);

/** The extent that accounts for most fields, so that many lines of notes cannot outvote the rows. */
function usualExtent(records: readonly SampleRecord[]): number {
  const totals = new Map<number, number>();
  for (const { fields } of records) {
    const extent = extentOf(fields);
    totals.set(extent, (totals.get(extent) ?? 0) + extent);
  }
  return [...totals].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** How many records at the top have too little in them to be a header. */
function countNotes(records: readonly SampleRecord[]): number {
  const width = usualExtent(records);
  const firstGap = records.findIndex(({ afterBlank }, at) => at > 0 && afterBlank);
  return records.findIndex(({ fields }, at) => {
    const [first = ''] = fields;
    const isShort = fields.length < width;
    const isSparse = fields.filter(isFilled).length <= width / 2 && (isShort || isFilled(first));
    const isSetApart = at < firstGap && (isShort || first.trimEnd().endsWith(':'));
    return !(isSparse || isSetApart || (isShort && first.startsWith('#')));
  });
}

/** Several names, unlike a title, `Sales, March` or `Exported by:,Ann`. */
function isShortHeader(fields: readonly string[]): boolean {
  const names = fields.filter(isFilled);
  return names.length > 1 && names.every((name) => isName(name) && !/^\s|:/.test(name));
}

type Fields = readonly string[];

const has = (fields: Fields, at: number) => isFilled(fields[at] ?? '');

/** Whether most rows have a number or date in a column. */
const holdsValues = (rows: readonly Fields[], at: number) =>
  rows.filter((row) => isValue(row[at] ?? '')).length > rows.length / 2;

/** Whether a record has text at both ends only, over one that names every column. Its last would span nothing. */
const isCornerTitle = (upper: Fields, lower: Fields) =>
  lower.length > 2 &&
  lower.every(isFilled) &&
  lower.every((_, at) => has(upper, at) === (at === 0 || at === lower.length - 1));

/**
 * The index of the header, below any title or export notes. Those are much shorter than the rows,
 * but so is a header with missing names, so the first record stands unless there is more evidence.
 */
export function findHeader(records: readonly SampleRecord[], delimiter: string): number {
  const index = countNotes(records);
  if (index <= 0) return 0;
  const notes = records.slice(0, index).map(({ fields }) => fields);
  const rows = records.slice(index + 1).map(({ fields }) => fields);
  const { fields: names, afterBlank } = records[index]!;
  if (notes.every(([first]) => /^#./.test(first!))) return index;

  const isTable = rows.filter(({ length }) => length > 1).length > rows.length / 2;
  const notesAreRows = notes.slice(1).some((note) => note.length > 1 && isValue(note[0]!));
  const notesAreLines = notes.every(({ length }) => length === 1);
  const isSetApart = records.slice(1, index + 1).some((record) => record.afterBlank);
  const isTitle =
    isCornerTitle(notes[0]!, names) &&
    names.some((name, at) => !isValue(name) && holdsValues(rows, at));
  if (!isTable || notesAreRows || (!isSetApart && !isTitle && isShortHeader(notes[0]!))) return 0;
  // A date, or an amount with a unit, names a column that holds something else.
  const headsOthers = (name: string, at: number) =>
    [looksLikeDate, hasUnit].some((is) => is(name) && !rows.some((row) => is(row[at] ?? '')));
  if (!names.every((name, at) => isName(name) || headsOthers(name, at)))
    return afterBlank && notesAreLines ? index : 0;

  // Under a lone name, `Smith, John` or `red;green` may well be one value.
  const mayBeOneValue = names.length === 2 && (/^\s/.test(names[1]!) || /[;|]/.test(delimiter));
  const headsValues = rows.some((row) => row.some(isValue));
  return afterBlank || headsValues || (notesAreLines && !mayBeOneValue) ? index : 0;
}

/**
 * Whether two records are one header, in which a name above spans several below. The upper then has
 * blanks over names that head values, and either has a gap or leaves the first column to the other.
 */
function isSplitHeader(records: readonly SampleRecord[], upperAt: number): boolean {
  const [upper, lower, ...rows] = records.slice(upperAt).map(({ fields }) => fields);
  if (!upper || !lower || records[upperAt + 1]!.afterBlank) return false;
  if (isCornerTitle(upper, lower)) return false;
  const laterName = upper.findIndex((_, at) => at > 0 && has(upper, at));
  const isSpanned = (at: number) => at > 0 && !has(upper, at) && has(lower, at);
  if (laterName < 0 || !lower.some((_, at) => isSpanned(at))) return false;
  if (!upper.every(isName) || !lower.every(isName)) return false;
  const headsValues = (at: number) => has(lower, at) && holdsValues(rows, at);
  if (has(upper, 0) && has(lower, 0)) {
    const hasGap = upper.slice(0, extentOf(upper)).some((name) => !isFilled(name));
    return hasGap && lower.some((name, at) => !isValue(name) && headsValues(at));
  }
  return lower.some((_, at) => at > laterName && isSpanned(at) && headsValues(at));
}

/** How many records from an index on make up the header. A third must name a column that two leave blank. */
export function countHeaderRows(records: readonly SampleRecord[], top: number): number {
  const fields = records.slice(top).map((record) => record.fields);
  const namesMore = (count: number) => {
    const [next, ...rows] = fields.slice(count);
    const isUnnamed = (at: number) => !fields.slice(0, count).some((upper) => has(upper, at));
    return (
      next?.every(isName) &&
      !records[top + count]!.afterBlank &&
      next.some((_, at) => at > 0 && has(next, at) && isUnnamed(at) && holdsValues(rows, at))
    );
  };
  // The rows of a taller header would outvote the few values below them.
  const withoutThird = records.filter((_, at) => at !== top + 2);
  const isSplit = isSplitHeader(records, top) || (namesMore(2) && isSplitHeader(withoutThird, top));
  if (!isSplit) return 1;
  let count = 2;
  while (namesMore(count)) count++;
  return count;
}

/** One name for each column. With `spans`, a name in an upper row also covers the blanks after it. */
export function joinNames(
  rows: readonly (readonly string[])[],
  spans: boolean,
  place: string,
): string[] {
  const width = rows.reduce((most, row) => Math.max(most, extentOf(row)), 0);
  const current = rows.map(() => '');
  let characters = 0;
  return Array.from({ length: width }, (_, column) => {
    const parts = rows.map((row) => row[column]?.trim() ?? '');
    const first = parts.findIndex(Boolean);
    for (const [at, part] of parts.entries()) if (!spans || at >= first) current[at] = part;
    const name = current.filter(Boolean).join(' ');
    characters += name.length;
    if (characters > limits.names.most) throw overLimit(place, limits.names);
    return name;
  });
}
