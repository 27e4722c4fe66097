import { total } from '@tablewright/core';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../test/picture.js';
import { brief, numbered, planets, view, viewerOf } from './viewer.js';

const wide = { width: 70, height: 14 };
const filter = (text) => ['&', ...text, 'enter'];
const regex = (sign, text) => [sign, 'ctrl-r', ...text, 'enter'];

describe('a filter', () => {
  test('narrows the rows, keeps the sort, and is undone without losing the row', async () => {
    const viewer = (await view(numbered(30), wide)).press('s', 's');
    expect(brief(viewer.press(...filter('2'), ...filter('1')))).toBe('n ◀ 21 12');
    expect(viewer.press('end').status).toContain('row 2/2 of 30  &2 &1');
    expect(viewer.press('escape').status).toContain('row 11/12 of 30  &2 ');
    expect(viewer.press(...filter('')).status).toContain('row 19/30  column');
  });

  test('hides the totals, and is refused if it leaves nothing', async () => {
    const viewer = await view({ rows: numbered(3), footer: [total('sum')] }, wide);
    expect(viewer.press(...filter('7')).status).toBe('No row matches 7');
    expect(brief(viewer)).toBe('n ◀ 1 2 3 6');
    expect(brief(viewer.press(...filter('2')))).toBe('n ◀ 2');
  });

  test('takes in rows that come later', async () => {
    const viewer = viewerOf(numbered(3000), wide);
    await viewer.read(() => viewer.state.rows.filters[0] ?? viewer.press(...filter('999')));
    expect(brief(viewer)).toBe('n ◀ 999 1999 2999');
  });

  test("may be the caller's test, whose refusal leaves the prompt open", async () => {
    const parseFilter = (typed) => {
      if (typed === '>') throw new Error('Give a number');
      return typed.startsWith('>') ? (texts) => Number(texts[1]) > typed.slice(1) : undefined;
    };
    const viewer = await view(planets, { ...wide, parseFilter });
    expect(viewer.press(...filter('>')).status).toBe('Give a number');
    expect(viewer.press('1', 'enter').status).toContain('2 of 3 rows');
    expect(brief(viewer.press(...filter('rock')))).toBe('name moons kind ◀ Mars 2 rock');
  });
});

describe('a search', () => {
  test('counts the rows that match, among those on show', async () => {
    const viewer = (await view(numbered(5000), wide)).press(...'/99', 'enter', 'n');
    expect(viewer.status).toContain('row 199/5,000  column 1/1  match 2/95');
    expect(viewer.press(...filter('49')).status).toContain(' 15 matches');
  });

  test.each([
    ['^m.*s$', 'row 3/3'],
    ['^\\D+R$', 'Not found'],
    ['\\d\\-?\\d', 'row 2/3'],
    ['x*', 'match 1/3'],
    ['(', 'Unterminated group'],
  ])('for the expression %s gives %s', async (text, status) => {
    expect((await view(planets, wide)).press(...regex('/', text)).status).toContain(status);
  });

  test('takes pasted lines as text, and only in the prompt', async () => {
    const viewer = await view(planets);
    expect(viewer.press({ pasted: 'q' }).status).toBe('Press / or & before pasting');
    expect(viewer.press('/', { pasted: 'a\r\nq\x1b[2J\n' }).status).toBe('/a q ');
    expect(viewer.press({ pasted: 'x'.repeat(2000) }).status).toContain('Too long');
  });
});

describe('an expression that backtracks without end', () => {
  const rows = [...Array(5000).fill({ n: 'aa' }), { n: `${'a'.repeat(60)}!` }];

  test.each(['/', '&'])('is stopped after %s, and the table is as it was', async (sign) => {
    const viewer = (await view(rows, wide)).press(...regex(sign, '^(a+)+$'));
    expect(viewer.status).toBe('Too slow, and stopped: ^(a+)+$');
    expect(viewer.press('end').status).toMatch(/^row 5,001\/5,001 {2}column 1\/1 +\?/);
  });
});

describe('long work', () => {
  const rows = numbered(20_000).map(({ n }) => ({ key: (n * 7919) % 1000, n }));
  const step = (viewer) => viewer.inner.work(() => false);

  test.each([
    [['s'], 'Sorting'],
    [[...'/none', 'enter'], 'Searching'],
    [filter('7'), 'Filtering'],
    [['i'], 'Summing up'],
  ])('after %j shows its progress, and Esc leaves all as it was', async (keys, label) => {
    const viewer = await view(rows);
    const { page } = viewer;
    for (const key of keys) viewer.inner.press(key);
    for (let count = 0; count < 3; count++) step(viewer);
    expect(viewer.inner.lines().at(-1)).toMatch(new RegExp(`^${label} [1-9]\\d?%  Esc cancels$`));
    viewer.inner.press('end');
    expect([viewer.press('escape').status, viewer.page]).toEqual(['Cancelled', page]);
  });

  test('makes other keys wait, but not q', async () => {
    const viewer = await view(rows);
    for (const key of ['s', 's', 'end']) viewer.inner.press(key);
    const { rows: list, cursor } = viewer.state;
    expect(rows.map((_, at) => rows[list.rowAt(at)])).toEqual(
      rows.toSorted((a, b) => b.key - a.key),
    );
    expect(cursor).toBe(19_999);
    for (const key of ['right', 's', 'q']) viewer.inner.press(key);
    expect(viewer.inner.state.mode.name).toBe('closed');
  });
});

describe('row numbers', () => {
  test('are those of the source', async () => {
    const viewer = (await view(planets)).press('#', 'right', 's', 's');
    expect(viewer.page.replace(/ ◀$/m, '')).toBe(picture`
      ···name     moons  kind
      2  Jupiter     95  gas
      3  Mars         2  rock
      1  Earth        1  rock
    `);
    expect(viewer.press(...':1', 'enter').status).toContain('row 3/3');
    expect(viewer.press(...filter('gas'), ...':1', 'enter').status).toBe('Row 1 is filtered out');
  });

  test.each([
    ['1,200', 'row 1,200/'],
    ['0', 'row 1/'],
    ['99999', 'row 2,000/'],
    ['25%', 'row 500/'],
    ['x', 'Not a row number'],
  ])(':%s gives %s', async (typed, status) => {
    expect((await view(numbered(2000))).press(':', ...typed, 'enter').status).toContain(status);
  });
});

test('y and Y copy whole texts, without colours or controls', async () => {
  const rows = [{ a: `\x1b[31m${'x'.repeat(50)}  y\x07`, b: 'hidden', c: 'one\n"two"', d: '' }];
  const viewer = (await view(rows)).press('right', '-', '0', 'Y', 'down', 'y', 'Y');
  const long = `${'x'.repeat(50)}  y␇`;
  expect(viewer.copied).toEqual(['a\tc\td', long, `${long}\t"one\n""two"""\t`]);
  expect(viewer.press('$', 'y').status).toBe('The cell is empty');
  const huge = (await view([{ a: 'x'.repeat(80_000) }], wide)).press('down', 'y');
  expect([huge.status, huge.copied]).toEqual(['The cell is too long for a terminal to copy', []]);
});

test('i sums up a column in the rows on show, and steps to the next', async () => {
  const rows = [10, 9, 9, '', 'n/a', 9, 10, -2].map((n, at) => ({ n, day: new Date(at * 864e5) }));
  const viewer = await view(rows, wide);
  expect(viewer.press('i').page).toBe(picture`
    ·n
         Type : number and text
         Rows : 8
        Blank : 1
     Distinct : 4
        Least : -2
     Greatest : 10

     Commonest
     3   37.5%  9
     2   25.0%  10
  `);
  expect(viewer.press('right').page).toMatch(/Type : date.*Greatest : 1970-01-08[^\n]*$/s);
  expect(viewer.press('q', ...filter('n/a'), '0', 'i').page).toMatch(/Type : text\n +Rows : 1\n/);
});

describe('the cursor', () => {
  const onRow = (viewer) => /(\S+).* ◀/.exec(viewer.page)[1];

  test('stays on its row through a sort', async () => {
    const viewer = (await view(numbered(100), wide)).press(...':20', 'enter', 's', 's');
    expect([onRow(viewer), viewer.status]).toEqual(['20', expect.stringContaining('row 81/100')]);
  });

  test.each([
    ['2', '20'],
    ['7', '27'],
    ['11', '11'],
  ])('goes from row 20 through the filter %s to row %s', async (text, row) => {
    const viewer = (await view(numbered(100), wide)).press(...':20', 'enter', ...filter(text));
    expect(onRow(viewer)).toBe(row);
  });
});

test('a second sort keeps the first as its tie-breaker, and gives way to it again', async () => {
  const viewer = (await view(planets, wide)).press('right', 's', 's', 'right', 's');
  const names = () => viewer.page.match(/Earth|Jupiter|Mars/g).join();
  expect([names(), viewer.status]).toEqual([
    'Jupiter,Mars,Earth',
    expect.stringContaining('↑ kind, ↓ moons'),
  ]);
  viewer.press('s');
  expect(names()).toBe('Mars,Earth,Jupiter');
  expect(viewer.press('s').status).toContain('  ↓ moons');
});

test.each([
  [[0.1, 0.2, null], undefined, /Sum : 0\.3\s+Mean : 0\.15$/],
  [['1', '2', '2'], undefined, /Sum : 5\s+Mean : 1\.6666667\s/],
  [[1, 2], (value) => `$${value}`, /Sum : \$3\s+Mean : \$1\.5$/],
  [[new Date(0)], undefined, /Greatest : \S+$/],
  [['a'], undefined, /Greatest : a$/],
])('the summary of %j has a sum and a mean only for numbers', async (values, format, end) => {
  const table = { rows: values.map((n) => ({ n })), columns: [{ key: 'n', format }] };
  expect((await view(table, { width: 70, height: 30 })).press('i').page).toMatch(end);
});

test('a pattern that is too large for the engine ends in a message', async () => {
  const viewer = await view(planets, wide);
  for (const sign of '/&')
    expect(
      viewer.press(
        sign,
        ...(sign === '/' ? ['ctrl-r'] : []),
        { pasted: '(?:(?:a?){9999}){9999}b' },
        'enter',
      ).status,
    ).toMatch(/^Too (large|slow), and stopped/);
});

test('a copied row is guarded against formulas', async () => {
  const viewer = (await view([{ a: '=1+1', b: -1 }], wide)).press('down', 'Y', 'y');
  expect(viewer.copied).toEqual(["'=1+1\t-1", '=1+1']);
});
