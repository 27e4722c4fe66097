// Random tables over every option, as plain data: `{ options, rows, color }`.
import fc from 'fast-check';
import { hostileText, styledLine } from '../../../test/arbitraries.js';

const pick = fc.constantFrom;
const upTo = (max, min = 0) => fc.integer({ min, max });
const listOf = (item, maxLength = 4) => fc.array(item, { maxLength });
const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** An object that has each of the fields once in `rarity` times. */
const someOf = (fields, rarity = 3) =>
  fc
    .tuple(
      ...Object.entries(fields).map(([name, value]) =>
        weighted([rarity - 1, fc.constant({})], [1, value.map((given) => ({ [name]: given }))]),
      ),
    )
    .map((parts) => Object.assign({}, ...parts));

const joined = (piece) => listOf(piece, 6).map((pieces) => pieces.join(''));
const word = pick('a', 'to', 'the', 'four', 'seven', 'quarterly', '1,024.5');
const gap = pick(' ', ' ', ' ', '  ', '\n');
const plainText = joined(fc.oneof(word, gap));

/** Text as chalk colours it. */
const styled = (inner) =>
  fc
    .tuple(inner, pick([32, 39], [1, 22], [4, 24], [45, 49], ['38;5;208', 39], [3, 23], [33, 0]))
    .map(([text, [open, close]]) => `\x1b[${open}m${text}\x1b[${close}m`);
const everydayText = joined(
  weighted(
    [4, word],
    [4, gap],
    [1, pick('é', '日本語', '한', '✅', '👍🏽')],
    [2, styled(plainText)],
    [1, styled(styled(plainText))],
  ),
);

const PLACES =
  'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid middle'.split(
    ' ',
  );
export const charsOf = (glyphs) =>
  Object.fromEntries(PLACES.map((place, at) => [place, glyphs[at] ?? '']));
const evenChars = fc.oneof(
  fc.constant(charsOf('═╤╔╗═╧╚╝║╟━╋┃╢╎')),
  someOf({ top: pick('='), topMid: pick('+'), 'left-mid': pick('#'), middle: pick(':', ' ') }, 2),
);
/** These leave lines out or widen them, so one cell's characters would not line up with them. */
const openChars = pick(
  { mid: '', 'left-mid': '', 'mid-mid': '', 'right-mid': '' },
  { ...charsOf(''), middle: ' ' },
  { ...charsOf(''), mid: '─', 'mid-mid': '─┼─', middle: ' │ ' },
);

/** Characters of any width, which need not make a rectangle. */
const unevenChars = someOf(
  Object.fromEntries(
    PLACES.map((place) => [
      place,
      /^(top|mid|bottom)$/.test(place) ? pick('', '=') : pick('', ' ', '<>', '\x1b[36m|\x1b[39m'),
    ]),
  ),
  2,
);

const hAlign = pick('left', 'center', 'right');
const vAlign = pick('top', 'center', 'bottom');
const ellipsis = pick('~', '..', '');
const style = {
  'padding-left': upTo(2),
  'padding-right': upTo(2),
  paddingLeft: upTo(2),
  head: pick([], ['cyan'], ['bold', 'brightGreen'], ['bgBlue', 'white'], ['unknown']),
  border: pick([], ['blue'], ['dim', 'magenta']),
};

function tablesWith(text, { span, width }, chars, cellChars) {
  const value = weighted([6, text], [1, pick(0, -1.5, 12n, true, null, undefined)]);
  const attributes = someOf(
    {
      hAlign,
      vAlign,
      truncate: ellipsis,
      wordWrap: fc.boolean(),
      wrapOnWordBoundary: fc.boolean(),
      href: pick('https://example.com/a'),
      ...(cellChars && { chars: cellChars }),
      style: someOf(style),
    },
    6,
  );
  const spans = someOf({ colSpan: span, rowSpan: span });
  const cell = weighted(
    [3, value],
    [
      1,
      fc
        .tuple(value, attributes, spans)
        .map(([content, ...own]) => Object.assign({ content }, ...own)),
    ],
  );
  const row = weighted(
    [6, listOf(cell)],
    [1, fc.oneof(cell, listOf(cell, 3)).map((heading) => ({ heading }))],
  );
  const options = someOf({
    head: listOf(cell),
    colWidths: listOf(weighted([3, width], [1, pick(null)]), 3),
    rowHeights: listOf(pick(null, 1, 2, 4)),
    colAligns: listOf(hAlign),
    rowAligns: listOf(vAlign),
    truncate: ellipsis,
    wordWrap: pick(true, true, false),
    textWrap: fc.boolean(),
    wrapOnWordBoundary: fc.boolean(),
    chars,
    style: someOf({ ...style, compact: fc.boolean() }),
  });
  return fc.record({
    options,
    rows: fc.array(row, { minLength: 1, maxLength: 5 }),
    color: fc.boolean(),
  });
}

const tables = (text, sizes) =>
  weighted(
    [2, tablesWith(text, sizes, evenChars, evenChars)],
    [1, tablesWith(text, sizes, openChars)],
  );

/** Spans that stay within the table, packed closely enough to meet in every way. */
const spanningCell = fc.record({
  content: plainText,
  colSpan: pick(1, 1, 1, 2, 3),
  rowSpan: pick(1, 1, 1, 2, 3),
  vAlign,
});
const denseSpans = fc.record({
  options: someOf({ colWidths: listOf(pick(null, 7), 2), rowHeights: listOf(pick(null, 2)) }),
  rows: fc
    .array(listOf(spanningCell, 3), { minLength: 1, maxLength: 5 })
    .map((rows) =>
      rows.map((cells, at) =>
        cells.map((cell) => ({ ...cell, rowSpan: Math.min(cell.rowSpan, rows.length - at) })),
      ),
    ),
  color: fc.boolean(),
});

const roomy = upTo(16, 6);

export const TABLES = {
  'plain text': tables(plainText, { span: pick(1), width: roomy }),
  'plain text with spans': tables(plainText, { span: upTo(3, 1), width: roomy }),
  'dense spans': denseSpans,
  'colours, CJK and emoji': tables(everydayText, { span: upTo(2, 1), width: roomy }),
  'open escapes, marks and narrow columns': tables(
    listOf(styledLine, 2).map((lines) => lines.join('\n')),
    { span: upTo(2, 1), width: upTo(10) },
  ),
  controls: tables(hostileText, { span: upTo(2, 1), width: upTo(10) }),
};

/** Full rows without spans, which cli-table3 draws with any characters. */
export const unevenTables = fc.record({
  options: fc.record({
    chars: unevenChars,
    style: someOf({ compact: fc.boolean(), border: style.border }),
  }),
  rows: upTo(3, 1).chain((count) =>
    fc.array(
      fc.array(fc.oneof(word, word, fc.record({ content: plainText, chars: unevenChars })), {
        minLength: count,
        maxLength: count,
      }),
      { minLength: 1, maxLength: 3 },
    ),
  ),
  color: fc.boolean(),
});

/** Full rows of values, which mostly fit their columns. */
export const ordinaryTables = (value) =>
  upTo(4, 1).chain((count) => {
    const row = fc.array(value, { minLength: count, maxLength: count });
    return fc.record({
      options: someOf({
        head: row,
        colWidths: listOf(pick(null, null, undefined, 40, 41, 40, 41, 4, 2, 0)),
        rowHeights: listOf(pick(null, null, 1, 1, 1, 2), 2),
        colAligns: listOf(hAlign),
        rowAligns: listOf(vAlign),
        wordWrap: fc.boolean(),
        chars: fc.oneof(evenChars, openChars, unevenChars),
        style: someOf({ ...style, compact: fc.boolean() }, 2),
      }),
      rows: listOf(weighted([6, row], [1, row.map(([first, ...rest]) => ({ [first]: rest }))])),
      color: fc.boolean(),
    });
  });

const spaces = pick('', ' ', '  ');

/** With no visible border, and no text after a span. Some rows are short or empty. */
export const borderlessTables = fc.record({
  options: fc.record({
    chars: fc
      .tuple(pick('', '', ' '), fc.record({ left: spaces, middle: spaces, right: spaces }))
      .map(([rule, bars]) => ({ ...charsOf(rule.repeat(PLACES.length)), ...bars })),
    head: listOf(word),
    style: someOf({ compact: fc.boolean(), 'padding-left': upTo(2), 'padding-right': upTo(2) }),
  }),
  rows: fc.array(
    fc
      .tuple(
        listOf(word, 3),
        listOf(fc.record({ content: plainText, colSpan: upTo(3, 1), hAlign }), 1),
      )
      .map((parts) => parts.flat()),
    { minLength: 1, maxLength: 5 },
  ),
  color: fc.boolean(),
});
