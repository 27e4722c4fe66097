import { subtable, total } from '@tablewright/pager';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../test/picture.js';
import { brief, view } from './viewer.js';

const screen = { width: 50, height: 14 };

test('groups keep their headings through a sort and a filter, and out of a summary', async () => {
  const table = {
    rows: [
      { region: 'North and the islands', item: 'nut', sold: 9 },
      { region: 'South', item: 'bolt', sold: 2 },
      { region: 'North and the islands', item: 'pin', sold: 4 },
    ],
    columns: ['item', 'sold'],
    groupBy: 'region',
    groupFooter: ['Sum', total('sum')],
  };
  const viewer = await view(table, screen);
  expect(viewer.press('right', 's').page).toBe(picture`
    item  sold ◀
    North and the islands
    pin      4
    nut      9
    Sum     13
    South
    bolt     2
    Sum      2
  `);
  expect(viewer.press('i').page).toMatch(/Rows : 3.*Greatest : 9/s);
  expect(brief(viewer.press('q', ...'&nut', 'enter'))).toBe(
    'item sold ◀ North and the islands nut 9',
  );
});

describe('groups within groups', () => {
  const table = {
    rows: [
      { land: 'Wales', town: 'Bala', item: 'nut' },
      { land: 'Wales', town: 'Conwy', item: 'pin' },
      { land: 'Fife', town: 'Elie', item: 'walnut' },
    ],
    groupBy: ['land', 'town'],
    groupFooter: (_, name) => [`end of ${name}`],
  };

  test("a filter matches a group's name at any level, and keeps the headings above a row", async () => {
    expect((await view(table, screen)).press(...'&wal', 'enter').page).toBe(picture`
      item ◀
      Wales
         Bala
      nut
         Conwy
      pin
      Fife
         Elie
      walnut
    `);
    expect(brief((await view(table, screen)).press(...'&conwy', 'enter'))).toBe(
      'item ◀ Wales Conwy pin',
    );
  });

  test('an opened or copied row has its groups', async () => {
    const viewer = (await view(table, screen)).press('down', 'down', 'down', 'Y', 'enter');
    expect(viewer.copied).toEqual(['Wales\tBala\tnut']);
    expect(viewer.page).toMatch(/Group : Wales\s+Group : Bala\s+item : nut/);
  });
});

test('a tree keeps its guides until it is sorted', async () => {
  const leaf = (name, ...parts) => ({ name, parts });
  const rows = [leaf('root', leaf('b', leaf('c')), leaf('a', leaf('d')))];
  const viewer = await view({ rows, children: 'parts' }, screen);
  expect(viewer.page).toBe(picture`
    name ◀
    root
    ├─ b
    │  └─ c
    └─ a
       └─ d
  `);
  expect(viewer.press('s').page).toBe('name ◀\na\nb\nc\nd\nroot');
});

test('a table in a cell has a line for each row once it is opened', async () => {
  const ports = subtable([
    { port: 80, open: true },
    { port: 443, open: false },
  ]);
  expect((await view([{ ports }], screen)).press('down', 'enter').page).toContain(picture`
    ·ports : port: 80, open: true
             port: 443, open: false
  `);
});

test.each([
  [['a', 'b'], 'a ◀ b'],
  [new Set(['a', 'b']), 'a ◀ b'],
  [{ a: 1, b: 2 }, 'a 1 ◀ b 2'],
  [new Map([['a', { n: 1 }]]), 'key n ◀ a 1'],
])('%o loses no row to the header', async (input, page) => {
  expect(brief(await view(input, screen))).toBe(page);
});
