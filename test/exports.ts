/** The sorted exports of a package that has these, and the helpers that every renderer passes on. */
export const withHelpers = (...own) =>
  [
    ...own,
    'TableError',
    'barFormat',
    'bytesFormat',
    'cell',
    'dateFormat',
    'durationFormat',
    'numberFormat',
    'row',
    'subtable',
    'total',
  ].sort();
