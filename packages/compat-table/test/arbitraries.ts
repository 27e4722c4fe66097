import fc from 'fast-check';
import { getBorderCharacters } from 'table';
import { hostileText, styledLine } from '../../../test/arbitraries.js';

const joined = (piece, maxLength) => fc.array(piece, { maxLength }).map((parts) => parts.join(''));
const often = (weight, arbitrary) => ({ weight, arbitrary });
const optional = (fields) => fc.record(fields, { requiredKeys: [] });
const upTo = (max, min = 0) => fc.integer({ min, max });

const space = fc.constantFrom(' ', ' ', ' ', '  ', '\n', '\r\n');
const asciiWord = joined(fc.constantFrom(...'abcdefgh0123\\/_.,;-|:'), 7);
const unicodeWord = joined(
  fc.constantFrom(...'abé-.日本語한ｱ±\u00a0\u3000', 'e\u0301', '✅', '👍🏽', '👩‍💻', '🇯🇵'),
  5,
);
const textOf = (word) => joined(fc.oneof(often(2, word), space), 7);

const style = fc.constantFrom(
  ...[
    [1, 22],
    [4, 24],
    [31, 39],
    [32, 39],
    [44, 49],
    ['38;5;208', 39],
    ['38;2;255;0;0', 39],
    ['1;31', 0],
  ].map((codes) => codes.map((code) => `\x1b[${code}m`)),
  ['\x1b]8;;https://example.com\x07', '\x1b]8;;\x07'],
);
const styled = (text) =>
  fc.tuple(style, text).map(([[open, close], inner]) => inner && open + inner + close);
const ascii = textOf(asciiWord);

/** Kinds of cell, from those that `table` draws well to those that it seldom does. */
export const cells = {
  plain: fc.oneof(
    often(5, ascii),
    fc.constantFrom(null, undefined, 0, -1.5, true, 12n, [1, 2], {}),
  ),
  unicode: textOf(unicodeWord),
  coloured: joined(fc.oneof(asciiWord, space, styled(ascii), styled(styled(ascii))), 3),
  hostile: fc.oneof(often(8, ascii), often(3, styledLine), hostileText),
};

const textSettings = {
  alignment: fc.constantFrom('left', 'center', 'right', 'justify', undefined),
  paddingLeft: upTo(3),
  paddingRight: upTo(3),
  wrapWord: fc.boolean(),
};
const verticalAlignment = fc.constantFrom('top', 'middle', 'bottom', undefined);

/** Settings of which most have no `truncate`, since it would hide much of the wrapping. */
const settings = (fields) =>
  fc.oneof(
    often(3, optional({ ...textSettings, ...fields })),
    optional({ ...textSettings, ...fields, truncate: upTo(20) }),
  );
const column = settings({ verticalAlignment, width: upTo(12, 1) });

const parts = Object.keys(getBorderCharacters('void'));
const signs = optional(
  Object.fromEntries(parts.map((part, at) => [part, fc.constant('░▒▓█▀▄▌▐▖▗▘▙▚▛▜▝▞▟▔▕'[at])])),
);
const template = fc.constantFrom('honeywell', 'norc', 'ramac', 'void').map(getBorderCharacters);
const grey = (border) =>
  Object.fromEntries(
    parts.map((part) => [part, border[part] && `\x1b[90m${border[part]}\x1b[39m`]),
  );
/** Parts that are empty or wide, so that the lines need not be equally long. */
const uneven = fc
  .tuple(
    template,
    fc.dictionary(
      fc.constantFrom(...parts.filter((part) => !/Body/.test(part))),
      fc.constantFrom('', ' ', ' ┊ '),
    ),
  )
  .map(([border, own]) => ({ ...border, ...own }));
export const border = fc.oneof(often(3, template), often(2, signs), template.map(grey), uneven);

/** A line predicate that shows its choices when a case is reported. */
export const predicate = fc.array(fc.boolean(), { minLength: 3, maxLength: 7 }).map((choices) =>
  Object.assign((index, size) => choices[index === size ? 1 : index % choices.length], {
    [fc.toStringMethod]: () => `lines(${choices.map(Number)})`,
  }),
);

const baseConfig = {
  border,
  columnDefault: column,
  columns: fc.oneof(fc.array(column, { maxLength: 4 }), fc.dictionary(upTo(4).map(String), column)),
  drawVerticalLine: predicate,
};

const span = fc
  .tuple(
    fc.record({ row: upTo(3), col: upTo(2), rowSpan: upTo(3, 1), colSpan: upTo(3, 1) }),
    settings({ verticalAlignment }),
  )
  .map(([place, own]) => ({ ...place, ...own }));

/** Those of the spans that lie within the table and overlap no earlier one. */
function possible(spans, rows) {
  const overlap = (a, b) =>
    a.row < b.row + b.rowSpan &&
    b.row < a.row + a.rowSpan &&
    a.col < b.col + b.colSpan &&
    b.col < a.col + a.colSpan;
  const fits = (one) =>
    one.row + one.rowSpan <= rows.length && one.col + one.colSpan <= rows[0].length;
  const kept = [];
  for (const one of spans)
    if (fits(one) && !kept.some((other) => overlap(one, other))) kept.push(one);
  return kept;
}

const rowsOf = (cell) =>
  upTo(4, 1).chain((count) =>
    fc.array(fc.array(cell, { minLength: count, maxLength: count }), {
      minLength: 1,
      maxLength: 5,
    }),
  );

/** The arguments of `table`, over all its options. */
export const tablesOf = (cell) =>
  fc
    .tuple(
      rowsOf(cell),
      optional({
        ...baseConfig,
        drawHorizontalLine: predicate,
        singleLine: fc.boolean(),
        header: fc
          .tuple(cell, settings())
          .map(([value, own]) => ({ content: `${value}`.replaceAll('\r', ''), ...own })),
        spanningCells: fc.array(span, { minLength: 2, maxLength: 8 }),
      }),
    )
    .map(([rows, config]) => [
      rows,
      config.spanningCells
        ? { ...config, spanningCells: possible(config.spanningCells, rows) }
        : config,
    ]);

/** The rows to write to `createStream`, and its config. */
export const streamsOf = (cell) =>
  fc
    .tuple(rowsOf(cell), optional(baseConfig), upTo(12, 1))
    .map(([rows, config, width]) => [
      rows,
      { ...config, columnCount: rows[0].length, columnDefault: { ...config.columnDefault, width } },
    ]);
