import {
  countHeaderRows,
  extentOf,
  hasUnit,
  isFilled,
  isName,
  type SampleRecord,
} from './header.js';
import { counted, type Origin, quoted } from './messages.js';
import type { ReadOptions } from './options.js';
import { looksLikeNumber } from './values/number.js';

/** Where a table begins among records that may have notes above it. */
export interface TableStart {
  /** The line of the header, or else of the first row. */
  readonly line: number;
  readonly headerRows: number;
}

/** The first records of a text or a sheet, and what they suggest. */
export interface Opening {
  readonly records: readonly SampleRecord[];
  /** The index of the record that looks like the header. */
  readonly header: number;
  /** How many rows the header has, where a drawn table shows it. */
  readonly headerRows?: number;
  /** The header looks like the rows. */
  readonly isHeaderUnclear?: boolean;
  /** What messages call a record's place. */
  readonly unit: 'line' | 'row';
}

/** Settles where the table starts, and tells of any guess. */
export function findStart(opening: Opening, options: ReadOptions, origin: Origin): TableStart {
  const { records, unit } = opening;
  const { name, notify, option } = origin;
  if (options.header === false && opening.headerRows !== 0) return { line: 0, headerRows: 0 };
  let at = options.skip === undefined ? opening.header : 0;
  const mayRise = options.headerRows !== 1 && opening.headerRows === undefined;
  if (mayRise)
    at -= [2, 1].find((rise) => at >= rise && countHeaderRows(records, at - rise) > rise) ?? 0;
  const known =
    options.headerRows ?? (options.header ? opening.headerRows || undefined : opening.headerRows);
  const headerRows = known ?? countHeaderRows(records, at);
  const line = records[at]?.line ?? 0;

  if (at > 0) {
    const first = quoted(records[0]!.fields.filter(isFilled).join(', '));
    notify(
      `${name}: took ${unit} ${line} for the ${headerRows > 0 ? 'header' : 'first row'}, and left out ${counted(at, unit)} of notes above it (${first}). ${option('skip')} settles where the table starts.`,
      'skip',
    );
  }
  const isGuess = (options.header ?? options.headerRows) === undefined;
  if (known === undefined && headerRows > 1) {
    const last = records[at + headerRows - 1]!.line;
    notify(
      `${name}: joined ${unit}s ${line} ${headerRows > 2 ? 'to' : 'and'} ${last} into one header. ${option('headerRows')} settles it.`,
      'headerRows',
    );
  } else if (isGuess && headerRows === 0) {
    notify(
      `${name} seems to have no header. If ${unit} ${line} is one, use ${option('headerRows', 1)}.`,
      'headerRows',
    );
  } else if (isGuess && opening.isHeaderUnclear) {
    notify(
      `${name}: took ${unit} ${line} for the header, though it looks like the rows. If it is one, use ${option('header', false)}.`,
      'header',
    );
  } else if (isGuess && options.skip === undefined) doubtHeader(records.slice(at), unit, origin);
  return { line, headerRows };
}

/** Tells of a header that looks more like a title or like data. */
function doubtHeader(records: readonly SampleRecord[], unit: string, origin: Origin): void {
  const [header, first] = records;
  if (!header || !first) return;
  const { name, notify, option } = origin;
  const names = header.fields.filter(isFilled);
  const took = `${name}: took ${unit} ${header.line} for the header, though it`;
  const isNumberOverNumber = (field: string, at: number) =>
    /\d/.test(field) &&
    !isName(field) &&
    (!hasUnit(field) || hasUnit(first.fields[at] ?? '')) &&
    looksLikeNumber(field) &&
    looksLikeNumber(first.fields[at] ?? '');
  if (names.length === 1 && header.fields.length > 2 && extentOf(first.fields) > 2) {
    notify(
      `${took} has only one name. If it is a title, use ${option('skip', header.line)}.`,
      'skip',
    );
  } else if (header.fields.filter(isNumberOverNumber).length >= names.length / 2) {
    notify(`${took} holds numbers. If it is a row, use ${option('header', false)}.`, 'header');
  }
}
