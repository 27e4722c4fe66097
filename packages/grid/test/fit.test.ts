import { cell, grid } from '@tablewright/grid';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { richCell, rowsOf, styledText } from '../../../test/arbitraries.js';
import { lineWidths, missingFrom } from '../../../test/frames.js';
import { picture } from '../../../test/picture.js';
import { cursor, textOf } from '../../../test/streams.js';

const textWidths = (frame) =>
  frame
    .split('\n')[0]
    .slice(1, -1)
    .split('┬')
    .map(({ length }) => length - 2);

test('the widest column narrows first, and words stay whole', () => {
  expect(
    grid.render([['an id', 'extraordinarily', 'some short words in a long row']], { maxWidth: 41 }),
  ).toBe(picture`
    ╭───────┬─────────────────┬─────────────╮
    │ an id │ extraordinarily │ some short  │
    │       │                 │ words in a  │
    │       │                 │ long row    │
    ╰───────┴─────────────────┴─────────────╯
  `);
});

test('width moves to where it saves lines', () => {
  const rows = [['aa bb cc dd ee ff', 'x'], ...Array(5).fill(['x', 'aaa bbb ccc ddd'])];
  expect(textWidths(grid.render(rows, { maxWidth: 30 }))).toEqual([8, 15]);
});

test('a long title wraps before any cell does', () => {
  expect(
    grid.render(
      { title: 'A title that goes on and on', rows: [['a', 'b c d e f g']] },
      { maxWidth: 19 },
    ),
  ).toBe(picture`
    ╭─────────────────╮
    │  A title that   │
    │ goes on and on  │
    ├───┬─────────────┤
    │ a │ b c d e f g │
    ╰───┴─────────────╯
  `);
});

test('fixed, minimum, maximum and percentage widths are honoured', () => {
  const long = 'a b c d e f g h i j k l m n o p q r s t';
  const columns = [{ width: 7 }, { minWidth: 6 }, { maxWidth: 5 }, { width: '25%' }, {}];
  expect(
    textWidths(grid.render({ columns, rows: [['a', 'b', long, 'c', long]] }, { maxWidth: 56 })),
  ).toEqual([7, 6, 5, 10, 12]);
});

test('text is cut only when asked', () => {
  const table = (overflow) => ({ columns: [{ width: 6, overflow }], rows: [['東京都庁']] });
  expect(grid.render(table('truncate'))).toContain('│ 東京…  │');
  expect(grid.render(table('wrap'))).toContain('│ 東京都 │\n│ 庁     │');
});

test('a wide character widens a column of 1', () => {
  expect(grid.render({ columns: [{ width: 1 }], rows: [['漢']] })).toBe('╭────╮\n│ 漢 │\n╰────╯');
});

test('a word that fits nowhere is split, rather than the table', () => {
  expect(grid.render([['id', 'x'.repeat(40), 'state']], { maxWidth: 37 })).toBe(picture`
    ╭────┬──────────────────────┬───────╮
    │ id │ xxxxxxxxxxxxxxxxxxxx │ state │
    │    │ xxxxxxxxxxxxxxxxxxxx │       │
    ╰────┴──────────────────────┴───────╯
  `);
});

test('a word breaks at a slash before the table does', () => {
  expect(grid.render([['id', 'Dallas/Austin/Waco', 'state']], { maxWidth: 24 })).toBe(picture`
    ╭────┬─────────┬───────╮
    │ id │ Dallas/ │ state │
    │    │ Austin/ │       │
    │    │ Waco    │       │
    ╰────┴─────────┴───────╯
  `);
});

test('numbers are the last to be split', () => {
  expect(grid.render([['extraordinary', -89.2345047]], { maxWidth: 25 })).toContain(
    '│ extraor │ -89.2345047 │',
  );
});

describe('dates and short values stay whole', () => {
  const message = 'The certificate expires in nine days and should be renewed. '.repeat(3).trim();

  test('while the prose beside them wraps', () => {
    const rows = [['2026-12-21 10:38:52', 'warning', message]];
    expect(grid.render(rows, { maxWidth: 80 })).toBe(picture`
      ╭─────────────────────┬─────────┬──────────────────────────────────────────────╮
      │ 2026-12-21 10:38:52 │ warning │ The certificate expires in nine days and     │
      │                     │         │ should be renewed. The certificate expires   │
      │                     │         │ in nine days and should be renewed. The      │
      │                     │         │ certificate expires in nine days and should  │
      │                     │         │ be renewed.                                  │
      ╰─────────────────────┴─────────┴──────────────────────────────────────────────╯
    `);
  });

  test.each([
    'Dec 21, 2026, 10:38:52 AM',
    'Mon, 21 Dec 2026 10:38:52 GMT',
    '2026-12-21T10:38:52.123+01:00',
    '21 September 2026',
  ])('such as %s', (time) => {
    const rows = [time, time, 'never'].map((text) => [text, 'warning', 'gateway', message]);
    expect(grid.render(rows, { maxWidth: 80 })).toContain(`│ ${time} │`);
  });

  test.each(['Dec 21, 2026', 'two days ago'])(
    'and a column that may be cut gives way to %s',
    (date) => {
      const table = { columns: [{ truncateAt: 'end' }], rows: [['Retry upload', date]] };
      expect(grid.render(table, { maxWidth: 30 })).toBe(picture`
      ╭─────────────┬──────────────╮
      │ Retry uplo… │ ${date} │
      ╰─────────────┴──────────────╯
    `);
    },
  );
});

test('with auto, a table is split before sentences wrap to a word a line', () => {
  const rows = [['Mercury', 'rock', 4222.6, 'the messenger of the Roman gods']];
  expect(grid.render(rows, { maxWidth: 39, tooWide: 'auto' })).toBe(picture`
    ╭─────────┬─────────────┬─────────────╮
    │ Mercury │ rock        │      4222.6 │
    ╰─────────┴─────────────┴─────────────╯
    ╭─────────┬───────────────────────────╮
    │ Mercury │ the messenger of the      │
    │         │ Roman gods                │
    ╰─────────┴───────────────────────────╯
  `);
});

test("a span's padding counts when columns are put into blocks", () => {
  const rows = [
    [cell('e', { padding: 2, colSpan: 2, rowSpan: 2 }), '  '],
    ['', 'a', '', 'b'],
    [cell('c', { rowSpan: 2 }), '\t', ''],
  ];
  expect(Math.max(...lineWidths(grid.render(rows, { maxWidth: 17 })))).toBeLessThanOrEqual(17);
});

describe('when the columns cannot fit', () => {
  const table = {
    header: [
      ['', cell('Size', { colSpan: 3 })],
      ['id', 'length', 'breadth', 'height'],
    ],
    rows: [['A', 'long', 'broad', 'high']],
  };

  test('they continue in blocks that repeat the key and the spans', () => {
    expect(grid.render(table, { maxWidth: 26 })).toBe(picture`
      ╭────┬──────────────────╮
      │    │       Size       │
      ├────┼────────┬─────────┤
      │ id │ length │ breadth │
      ├────┼────────┼─────────┤
      │ A  │ long   │ broad   │
      ╰────┴────────┴─────────╯
      ╭────┬──────────────────╮
      │    │ Size             │
      ├────┼──────────────────┤
      │ id │ height           │
      ├────┼──────────────────┤
      │ A  │ high             │
      ╰────┴──────────────────╯
    `);
  });

  test('a stream goes on in pages of blocks', async () => {
    const rows = cursor([
      ['A', 'first', 'second'],
      ['B', 'third', 'fourth'],
    ]);
    const text = await textOf(grid.stream(rows, { maxWidth: 12, sample: 1, border: 'none' }));
    expect(text).toBe('A    first\n\nA    second\n\nB    third\n\nB    fourth');
  });

  test('or those of low priority are hidden, and named', () => {
    const columns = [{}, { priority: -1 }];
    expect(grid.render({ ...table, columns }, { maxWidth: 26, tooWide: 'hide' })).toBe(picture`
      ╭────┬──────────────────╮
      │    │       Size       │
      ├────┼─────────┬────────┤
      │ id │ breadth │ height │
      ├────┼─────────┼────────┤
      │ A  │ broad   │ high   │
      ╰────┴─────────┴────────╯
      1 column hidden: Size····
      length···················
    `);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('three words in %i columns', (maxWidth) => {
    const frame = grid.render([['alpha', 'beta', 'gamma']], { maxWidth });
    expect(lineWidths(frame)).toEqual([maxWidth < 5 ? 13 : maxWidth]);
    expect(missingFrom(frame, 'alphabetagamma')).toEqual([]);
  });
});

describe('for any table', () => {
  const tables = fc.record({
    header: fc.option(rowsOf(richCell(styledText)), { nil: undefined }),
    rows: rowsOf(richCell(styledText)),
    title: fc.option(styledText, { nil: undefined }),
  });
  const options = fc.record({
    maxWidth: fc.integer({ min: 1, max: 70 }),
    tooWide: fc.constantFrom('auto', 'continue', 'squeeze'),
    rowRules: fc.constantFrom(undefined, true, false),
  });
  const textIn = ({ header = [], rows, title = '' }) =>
    [title, ...header.flat(), ...rows.flat()].map((item) => item.value ?? item).join(' ');

  test('all lines are equally wide, and no text is lost', () => {
    fc.assert(
      fc.property(tables, options, (table, settings) => {
        const frame = grid.render(table, settings);
        expect(lineWidths(frame)).toHaveLength(1);
        expect(missingFrom(frame, textIn(table))).toEqual([]);
      }),
    );
  });

  test('the width is met whenever one column of wide characters fits', () => {
    fc.assert(
      fc.property(
        tables,
        fc.integer({ min: 6, max: 70 }),
        fc.constantFrom('auto', 'continue', 'hide'),
        fc.constantFrom('rounded', 'none'),
        (table, maxWidth, tooWide, border) => {
          for (const width of lineWidths(grid.render(table, { maxWidth, tooWide, border })))
            expect(width).toBeLessThanOrEqual(maxWidth);
        },
      ),
    );
  });

  test('no word is split while the longest words fit side by side', () => {
    const words = fc.array(fc.stringMatching(/^[a-z]{1,9}$/), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(
        fc.array(fc.tuple(words, words, words), { minLength: 1, maxLength: 4 }),
        fc.nat(20),
        (rows, spare) => {
          const longest = [0, 1, 2].map((at) =>
            Math.max(...rows.flatMap((row) => row[at].map(({ length }) => length))),
          );
          const maxWidth = longest[0] + longest[1] + longest[2] + 10 + spare;
          const frame = grid.render(
            rows.map((row) => row.map((list) => list.join(' '))),
            { maxWidth },
          );
          expect(frame.match(/[a-z]+/g).sort()).toEqual(rows.flat(2).sort());
        },
      ),
    );
  });

  test('a stream keeps its frame whatever comes late', async () => {
    const rows = fc.array(fc.tuple(styledText, styledText, styledText), {
      minLength: 2,
      maxLength: 5,
    });
    await fc.assert(
      fc.asyncProperty(rows, fc.integer({ min: 6, max: 70 }), async (all, maxWidth) => {
        const frame = await textOf(grid.stream(cursor(all), { maxWidth, sample: 1 }));
        expect(lineWidths(frame)).toHaveLength(1);
        expect(missingFrom(frame, all.flat().join(' '))).toEqual([]);
      }),
    );
  });
});
