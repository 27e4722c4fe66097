import { grid, subtable, total } from '@tablewright/grid';
import { describe, expect, test } from 'vitest';
import { lineWidths } from '../../../test/frames.js';
import { picture } from '../../../test/picture.js';

const draw = (table, maxWidth, options) =>
  grid.render(table, { maxWidth, tooWide: 'auto', ...options });

describe('groups', () => {
  const sales = {
    rows: [
      { region: 'North', item: 'Tea', note: 'green', amount: 12 },
      { region: 'North', item: 'Tea', note: '', amount: 24 },
    ],
    groupBy: 'region',
    groupFooter: ['Subtotal', '', total('sum')],
    footer: ['Total', '', total('sum')],
  };

  test('in records, totals list only their label and filled fields', () => {
    expect(draw(sales, 40, { vertical: true })).toBe(picture`
      ╭───────────────────╮
      │ North             │
      ├────────┬──────────┤
      │ item   │ Tea      │
      │ note   │ green    │
      │ amount │ 12       │
      ├────────┼──────────┤
      │ item   │ Tea      │
      │ note   │          │
      │ amount │ 24       │
      ├────────┼──────────┤
      │ item   │ Subtotal │
      │ amount │ 36       │
      ├────────┼──────────┤
      │ item   │ Total    │
      │ amount │ 36       │
      ╰────────┴──────────╯
    `);
  });

  test('in blocks, only data rows are numbered, and totals stand where they have a value', () => {
    const rows = [
      { region: 'North', item: 'Tea', note: 'green leaves', origin: 'Shizuoka', amount: 12 },
      { region: 'North', item: 'Tea', note: '', origin: 'Assam', amount: 24 },
      { region: 'North', item: 'Coffee', note: '', origin: 'Huila', amount: 8 },
    ];
    const totals = (item) => ({ item, amount: total('sum') });
    const table = { ...sales, rows, groupFooter: totals('Subtotal'), footer: totals('Total') };
    expect(draw(table, 40)).toBe(picture`
      ╭───┬──────────┬───────────────────╮
      │ # │ item     │ note              │
      ├───┼──────────┴───────────────────┤
      │   │ North                        │
      ├───┼──────────┬───────────────────┤
      │ 1 │ Tea      │ green leaves      │
      │ 2 │ Tea      │                   │
      │ 3 │ Coffee   │                   │
      ├───┼──────────┼───────────────────┤
      │   │ Subtotal │                   │
      ╰───┴──────────┴───────────────────╯
      ╭───┬──────────┬──────────┬────────╮
      │ # │ item     │ origin   │ amount │
      ├───┼──────────┴──────────┴────────┤
      │   │ North                        │
      ├───┼──────────┬──────────┬────────┤
      │ 1 │ Tea      │ Shizuoka │     12 │
      │ 2 │ Tea      │ Assam    │     24 │
      │ 3 │ Coffee   │ Huila    │      8 │
      ├───┼──────────┼──────────┼────────┤
      │   │ Subtotal │          │     44 │
      ├───┼──────────┼──────────┼────────┤
      │   │ Total    │          │     44 │
      ╰───┴──────────┴──────────┴────────╯
    `);
  });

  test('a key may come again in another group without the rows being numbered', () => {
    const rows = [sales.rows[0], { ...sales.rows[1], region: 'South' }];
    const text = draw({ ...sales, rows }, 23);
    expect(text.match(/╭/g)).toHaveLength(2);
    expect(text).not.toContain('#');
  });
});

describe('a tree of five columns', () => {
  const node = (name, needs) => ({
    name,
    version: '10.12.3',
    license: 'Apache-2.0',
    size: 123456,
    description: 'Serves pages quickly',
    needs,
  });
  const tree = {
    rows: [node('application', [node('body-parser')])],
    children: 'needs',
    footer: { name: 'Total', size: total('sum') },
  };

  test('becomes records, which keep its guides', () => {
    expect(draw(tree, 40)).toBe(picture`
      ╭─────────────┬──────────────────────╮
      │ name        │ application          │
      │ version     │ 10.12.3              │
      │ license     │ Apache-2.0           │
      │ size        │ 123456               │
      │ description │ Serves pages quickly │
      ├─────────────┼──────────────────────┤
      │ name        │ └─ body-parser       │
      │ version     │ 10.12.3              │
      │ license     │ Apache-2.0           │
      │ size        │ 123456               │
      │ description │ Serves pages quickly │
      ├─────────────┼──────────────────────┤
      │ name        │ Total                │
      │ size        │ 246912               │
      ╰─────────────┴──────────────────────╯
    `);
  });

  test('has no empty footer in blocks', () => {
    expect(draw(tree, 40, { tooWide: 'continue' })).toBe(picture`
      ╭────────────────┬─────────────────────╮
      │ name           │ version             │
      ├────────────────┼─────────────────────┤
      │ application    │ 10.12.3             │
      │ └─ body-parser │ 10.12.3             │
      ╰────────────────┴─────────────────────╯
      ╭────────────────┬────────────┬────────╮
      │ name           │ license    │   size │
      ├────────────────┼────────────┼────────┤
      │ application    │ Apache-2.0 │ 123456 │
      │ └─ body-parser │ Apache-2.0 │ 123456 │
      ├────────────────┼────────────┼────────┤
      │ Total          │            │ 246912 │
      ╰────────────────┴────────────┴────────╯
      ╭────────────────┬─────────────────────╮
      │ name           │ description         │
      ├────────────────┼─────────────────────┤
      │ application    │ Serves pages        │
      │                │ quickly             │
      │ └─ body-parser │ Serves pages        │
      │                │ quickly             │
      ╰────────────────┴─────────────────────╯
    `);
  });
});

describe('a nested table', () => {
  const orders = subtable([{ order: 1001, item: 'Green tea', quantity: 2 }]);
  const customers = [{ customer: 'Ann Lee', city: 'Lisbon', orders }];

  test('in narrow records takes the full width, under its name', () => {
    expect(draw(customers, 28)).toBe(picture`
      ╭──────────┬───────────────╮
      │ customer │ Ann Lee       │
      │ city     │ Lisbon        │
      ├──────────┴───────────────┤
      │ ╭──────────────────────╮ │
      │ │        orders        │ │
      │ ├──────────┬───────────┤ │
      │ │ order    │ 1001      │ │
      │ │ item     │ Green tea │ │
      │ │ quantity │ 2         │ │
      │ ╰──────────┴───────────╯ │
      ╰──────────────────────────╯
    `);
  });

  test('in records stands beside its name where it can', () => {
    expect(draw(customers, 50, { vertical: true })).toBe(picture`
      ╭──────────┬──────────────────────────────────╮
      │ customer │ Ann Lee                          │
      │ city     │ Lisbon                           │
      │ orders   │ ╭───────┬───────────┬──────────╮ │
      │          │ │ order │ item      │ quantity │ │
      │          │ ├───────┼───────────┼──────────┤ │
      │          │ │  1001 │ Green tea │        2 │ │
      │          │ ╰───────┴───────────┴──────────╯ │
      ╰──────────┴──────────────────────────────────╯
    `);
  });

  test.each(['auto', 'continue', 'hide', 'squeeze'])(
    'leaves each name whole and with its value, with %s',
    (tooWide) => {
      for (let maxWidth = 24; maxWidth <= 30; maxWidth++) {
        const text = draw(customers, maxWidth, { tooWide, vertical: true });
        expect(text).toMatch(/customer +│ Ann Lee.*city +│ Lisbon.* orders .*1001/s);
        expect(lineWidths(text)).toEqual([maxWidth]);
      }
    },
  );

  test('that is too wide in any case leaves its neighbours whole', () => {
    const months = Array.from({ length: 12 }, (_, at) => [`month${at + 1}`, 1000 + at]);
    const rows = [{ team: 'Sales and support', months: subtable([Object.fromEntries(months)]) }];
    expect(draw(rows, 60)).toBe(picture`
      ╭──────────────┬───────────────────────────────────────────╮
      │ team         │ months                                    │
      ├──────────────┼───────────────────────────────────────────┤
      │ Sales and    │ ╭─────────┬──────╮                        │
      │ support      │ │ month1  │ 1000 │                        │
      │              │ │ month2  │ 1001 │                        │
      │              │ │ month3  │ 1002 │                        │
      │              │ │ month4  │ 1003 │                        │
      │              │ │ month5  │ 1004 │                        │
      │              │ │ month6  │ 1005 │                        │
      │              │ │ month7  │ 1006 │                        │
      │              │ │ month8  │ 1007 │                        │
      │              │ │ month9  │ 1008 │                        │
      │              │ │ month10 │ 1009 │                        │
      │              │ │ month11 │ 1010 │                        │
      │              │ │ month12 │ 1011 │                        │
      │              │ ╰─────────┴──────╯                        │
      ╰──────────────┴───────────────────────────────────────────╯
    `);
  });

  const eight = subtable([{ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8 }]);

  test.each(['auto', 'continue'])('of many short fields is split to fit, with %s', (tooWide) => {
    expect(draw([{ k: 'x', s: eight }], 30, { tooWide })).toBe(picture`
      ╭───┬────────────────────────╮
      │ k │ s                      │
      ├───┼────────────────────────┤
      │ x │ ╭───┬───┬───┬───┬───╮  │
      │   │ │ a │ b │ c │ d │ e │  │
      │   │ ├───┼───┼───┼───┼───┤  │
      │   │ │ 1 │ 2 │ 3 │ 4 │ 5 │  │
      │   │ ╰───┴───┴───┴───┴───╯  │
      │   │ ╭───┬─────┬────┬────╮  │
      │   │ │ a │   f │  g │  h │  │
      │   │ ├───┼─────┼────┼────┤  │
      │   │ │ 1 │   6 │  7 │  8 │  │
      │   │ ╰───┴─────┴────┴────╯  │
      ╰───┴────────────────────────╯
    `);
  });

  test.each(['auto', 'continue', 'hide'])('fits any width within another, with %s', (tooWide) => {
    const rows = [{ k: 'x', s: subtable([{ k: 'y', s: eight }]) }];
    for (let maxWidth = 13; maxWidth <= 52; maxWidth += 3)
      expect(Math.max(...lineWidths(draw(rows, maxWidth, { tooWide })))).toBeLessThanOrEqual(
        maxWidth,
      );
  });
});
