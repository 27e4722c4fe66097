import { cell, grid, printTable } from '@tablewright/grid';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { lineWidths } from '../../../test/frames.js';
import { picture } from '../../../test/picture.js';
import { cursor, textOf } from '../../../test/streams.js';

function printed(table, options) {
  let text = '';
  printTable(table, { ...options, output: { write: (chunk) => (text += chunk) } });
  return text.trimEnd();
}

describe('percentages', () => {
  const rows = [['a long first cell', 'second']];

  test('wrap nothing when nothing limits the width', () => {
    for (const columns of [[{ width: '25%' }, { width: '75%' }], [{ maxWidth: '10%' }]])
      expect(grid.render({ columns, rows })).toContain('│ a long first cell │ second');
  });

  test('leave the other columns their room', () => {
    const columns = [{}, { width: '100%' }];
    expect(grid.render({ columns, rows: [['an id', 'the rest']] }, { maxWidth: 40 })).toBe(picture`
      ╭───────┬──────────────────────────────╮
      │ an id │ the rest                     │
      ╰───────┴──────────────────────────────╯
    `);
  });

  test('that add up to more than the whole share it', () => {
    const columns = [{ width: '80%' }, { width: '80%' }];
    expect(grid.render({ columns, rows: [['a', 'b']] }, { maxWidth: 17 })).toContain(
      '│ a     │ b     │',
    );
  });
});

test.each([
  ['$1,204.00', '$87.00'],
  ['1.204,00 €', '87,00 €'],
  ['(£1,204.00)', '-£87'],
  ['CHF 1204.00', 'CHF 7.50'],
  ['R$ 1.204,00', '¥87'],
])('money such as %s stands on the right', (long, short) => {
  expect(grid.render([[long], [short]])).toContain(`│ ${short.padStart(long.length)} │`);
});

test.each(['RFC 2616', '$HOME', '$1 off'])('%s is no money', (text) => {
  expect(grid.render([[text], ['5']])).toContain('│ 5  ');
});

test('a column is cut at its start or middle, or never wraps', () => {
  const path = 'src/components/cart.ts';
  const columns = [
    { maxWidth: 10, truncateAt: 'start' },
    { maxWidth: 11, truncateAt: 'middle' },
    { noWrap: true },
  ];
  const rows = [[path, path, 'all on one line', 'but this wraps']];
  expect(grid.render({ columns, rows }, { maxWidth: 57 })).toBe(picture`
    ╭────────────┬─────────────┬─────────────────┬──────────╮
    │ …s/cart.ts │ src/c…rt.ts │ all on one line │ but this │
    │            │             │                 │ wraps    │
    ╰────────────┴─────────────┴─────────────────┴──────────╯
  `);
});

test('with squeeze, the padding gives way before the width does', () => {
  expect(grid.render([[...'abcdefghijkl']], { maxWidth: 40, tooWide: 'squeeze' })).toBe(picture`
    ╭─┬─┬─┬─┬─┬─┬─┬─┬─┬─┬─┬─╮
    │a│b│c│d│e│f│g│h│i│j│k│l│
    ╰─┴─┴─┴─┴─┴─┴─┴─┴─┴─┴─┴─╯
  `);
});

test('a sentence without spaces stays in one frame', () => {
  const rows = [[1, 'ログイン失敗', 'パスワードを三回間違えると、アカウントがロックされます。']];
  for (const maxWidth of [50, 66, 80])
    expect(
      grid.render({ header: ['番号', '件名', '説明'], rows }, { maxWidth }).match(/╭/g),
    ).toHaveLength(1);
});

describe('printTable', () => {
  const header = ['id', 'first', 'second', 'third'];
  const rows = Array.from({ length: 50 }, (_, at) => [`r${at}`, 1234567, 2345678, 3456789]);
  const idsByBlock = (text) =>
    text
      .split('╭')
      .slice(1)
      .map((block) => block.match(/r\d+/g));

  test('repeats its blocks for each screenful of rows, with the title and footer once', () => {
    const text = printed({ title: 'Title', header, rows, footer: ['sum'] }, { maxWidth: 30 });
    expect(
      idsByBlock(text)
        .map((ids) => `${ids[0]}-${ids.at(-1)}`)
        .join(' '),
    ).toBe('r0-r16 r0-r16 r17-r33 r17-r33 r34-r49 r34-r49');
    expect([text.match(/Title/g).length, text.match(/sum/g).length]).toEqual([1, 2]);
    expect(lineWidths(text)).toHaveLength(1);
  });

  test('keeps rows that a span ties together on one page', () => {
    const tied = rows.with(16, ['r16', cell('tall', { rowSpan: 2 }), 1, 2]).with(17, ['r17', 1, 2]);
    expect(idsByBlock(printed({ header, rows: tied }, { maxWidth: 30 }))[0].at(-1)).toBe('r17');
  });

  test('pages a stream too', async () => {
    const options = { maxWidth: 30, tooWide: 'auto', sample: 45 };
    const text = await textOf(grid.stream({ header, rows: cursor(rows) }, options));
    expect(idsByBlock(text).map((ids) => ids.length)).toEqual([15, 15, 15, 15, 15, 15, 5, 5]);
  });

  test('does not page with continue', () => {
    expect(
      idsByBlock(printed({ header, rows }, { maxWidth: 30, tooWide: 'continue' })),
    ).toHaveLength(2);
  });

  test('steps colours down, and refuses a wrong one where it is drawn or under strict', () => {
    const table = (color) => [[cell('a', { style: { color } })]];
    expect(printed(table('#ff8800'), { color: true, colorDepth: 8 })).toContain('\x1b[38;5;208ma');
    for (const options of [{ color: true }, { color: false, strict: true }])
      expect(() => printed(table('rde'), options)).toThrow(tableError('INVALID_OPTION', 'rde'));
  });
});

describe('a grouped table', () => {
  const rows = [
    { team: 'red', name: 'Ann', wins: 3 },
    { team: 'red', name: 'Bo', wins: 4 },
    { team: 'blue', name: 'Cy', wins: 5 },
  ];
  const table = { rows, columns: ['name', 'wins'], groupBy: 'team' };

  test('keeps its headings as records, and counts only data rows for maxRows', () => {
    expect(grid.render(table, { vertical: true, maxRows: 2 })).toBe(picture`
      ╭────────────╮
      │ red        │
      ├──────┬─────┤
      │ name │ Ann │
      │ wins │ 3   │
      ├──────┼─────┤
      │ name │ Bo  │
      │ wins │ 4   │
      ╰──────┴─────╯
      … 1 more row··
    `);
  });
});

describe('blocks whose first column repeats', () => {
  const header = ['level', 'service', 'request', 'status', 'took'];
  const rows = [
    ['ERROR', 'gateway', 'f3a2b', 'refused', 30],
    ['INFO', 'billing', '7c1d0', 'retried', 412],
    ['ERROR', 'mailer', '52f19', 'bounced', 7],
  ];
  const options = { maxWidth: 40, tooWide: 'auto' };

  test('number their rows', () => {
    expect(grid.render({ header, rows }, options)).toBe(picture`
      ╭───┬───────┬─────────┬─────────╮
      │ # │ level │ service │ request │
      ├───┼───────┼─────────┼─────────┤
      │ 1 │ ERROR │ gateway │ f3a2b   │
      │ 2 │ INFO  │ billing │ 7c1d0   │
      │ 3 │ ERROR │ mailer  │ 52f19   │
      ╰───┴───────┴─────────┴─────────╯
      ╭───┬───────┬─────────┬─────────╮
      │ # │ level │ status  │    took │
      ├───┼───────┼─────────┼─────────┤
      │ 1 │ ERROR │ refused │      30 │
      │ 2 │ INFO  │ retried │     412 │
      │ 3 │ ERROR │ bounced │       7 │
      ╰───┴───────┴─────────┴─────────╯
    `);
  });

  test('count on through the pages of a stream', async () => {
    const many = cursor(Array(30).fill(rows[0]));
    const text = await textOf(
      grid.stream({ header, rows: many }, { ...options, maxWidth: 42, sample: 25 }),
    );
    expect([...new Set(text.match(/(?<=^│ +)\d+/gm))]).toEqual(
      Array.from({ length: 30 }, (_, at) => `${at + 1}`),
    );
  });

  test.each([{ keyColumns: 2 }, { keyColumns: 0 }, { tooWide: 'continue' }])(
    'are not numbered with %j',
    (more) => {
      const text = grid.render({ header, rows }, { ...options, ...more });
      expect(text.match(/╭/g)).toHaveLength(2);
      expect(text).not.toContain('#');
    },
  );
});

describe('a URL that is wrapped or cut', () => {
  const url = 'https://example.com/advisories/1204';
  const linked = (text) => `\x1b]8;;${url}\x1b\\${text}\x1b]8;;\x1b\\`;
  const options = { maxWidth: 20, border: 'none', color: true };

  test('is linked to the whole in each piece', () => {
    expect(printed([[url]], options)).toBe(
      `${linked('https://example.com/')}\n${linked('advisories/1204')}`,
    );
    expect(printed({ columns: [{ truncateAt: 'end' }], rows: [[url]] }, options)).toBe(
      linked('https://example.com…'),
    );
    expect(printed([[`\x1b[34m${url}\x1b[39m`]], options).split(`]8;;${url}`)).toHaveLength(3);
  });

  test("keeps the cell's own link", () => {
    const text = printed([[cell(url, { link: 'https://example.org' })]], options);
    expect(text.match(/(?<=\]8;;)h[^\x1b]+/g)).toEqual(Array(2).fill('https://example.org'));
  });

  test('is plain without colour, among other words, and where it fits', () => {
    const texts = [
      printed([[url]], { ...options, color: false }),
      printed([[`see ${url}`]], options),
      printed([[url]], { ...options, maxWidth: 40 }),
      grid.render([[url]], { maxWidth: 20 }),
    ];
    expect(texts.join()).not.toContain('\x1b');
  });
});
