import { displayWidth } from '@tablewright/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../test/picture.js';
import { fitWidths, sum } from '../src/layout/fit.js';
import { view } from './viewer.js';

describe('fitting', () => {
  test.each([
    { cells: [3, 60, 40], names: 1, width: 80, widths: [3, 43, 30] },
    { cells: [3, 60, 40], names: 1, width: 40, widths: [3, 17, 16] },
    { cells: [10, 12, 25], names: 1, width: 30, widths: [9, 9, 8] },
    { cells: [2, 3], names: 9, width: 12, widths: [5, 5] },
  ])('$cells become $widths in $width columns', async ({ cells, names, width, widths }) => {
    const rows = [cells.map(() => 'n'.repeat(names)), cells.map((size) => 'x'.repeat(size))];
    const lines = (await view(rows, { width })).page.replace(' ◀', '').split('\n');
    expect(lines[names > 1 ? 0 : 1].split('  ').map(({ length }) => length)).toEqual(widths);
  });

  test('shrunk columns use all the room, and none vanishes or grows', () => {
    const starts = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(starts, fc.nat(200), fc.nat(60), (starts, spare, floor) => {
        const room = starts.length + spare;
        const widths = fitWidths(starts, starts, room, floor);
        expect(sum(widths)).toBe(Math.min(room, sum(starts)));
        expect(widths.every((width, at) => width >= 1 && width <= starts[at])).toBe(true);
      }),
    );
  });

  test('a cut at a wide character leaves the column its width', async () => {
    const rows = [
      ['a', 'b'],
      ['東京都庁前駅', 'x'],
      ['👩‍💻👩‍💻👩‍💻👩‍💻👩‍💻👩‍💻', 'y'],
    ];
    const viewer = await view(rows, { width: 12 });
    expect(viewer.page).toBe(picture`
      a          b ◀
      東京都庁   x
      👩‍💻👩‍💻👩‍💻👩‍💻   y
    `);
    expect(viewer.lines.slice(0, 3).map((line) => displayWidth(line))).toEqual([12, 12, 12]);
  });

  test('takes tabWidth, minColWidth and ellipsis', async () => {
    const rows = [
      ['a', 'b'],
      ['a'.repeat(20), 'b'.repeat(10)],
    ];
    const options = { width: 16, tabWidth: 1, layout: 'fit', ellipsis: '…' };
    expect((await view(rows, options)).page).toContain('aaaaaaa… bbbbbb…');
    expect((await view(rows, { ...options, minColWidth: 1 })).page).toContain('aaaaaaaaaaa… bb…');
  });
});

describe('scrolling sideways', () => {
  const wide = [
    ['id', 'first', 'second', 'third', 'fourth'],
    ['1', 'aaaaaaaaaa', 'bbbbbbbbbb', 'cccccccccc', 'dddddddddd'],
  ];

  test('follows the current column, past a frozen one', async () => {
    const viewer = await view(wide, { width: 30 });
    expect(viewer.page).toBe(picture`
      id  first       second      th ◀
       1  aaaaaaaaaa  bbbbbbbbbb  cc
    `);
    expect(viewer.status).toContain('column 1/5 >');
    expect(viewer.press('right', 'right', 'right').page).toBe(picture`
      id  second      third       fo ◀
       1  bbbbbbbbbb  cccccccccc  dd
    `);
    expect(viewer.press('left').page).toContain('id  second');
    expect(viewer.press('$').status).toContain('< column 5/5');
    expect(viewer.press('0').page).toContain('id  first');
  });

  test('f freezes up to the current column, and thaws', async () => {
    const viewer = await view(wide, { width: 34 });
    expect(viewer.press('right', 'f', '$').page).toContain('id  first       fourth');
    expect(viewer.press('0', 'f', 'f', '$').page).toMatch(/^second {6}third/);
  });

  test('moving right spreads columns that were cut, and w fits them again', async () => {
    const viewer = await view(wide, { width: 44 });
    const fitted = viewer.page;
    expect(fitted).toContain('aaaaaaaaa  bbbbbbbbb  ccccccccc  dddddddd');
    expect(viewer.press('right').page).toContain('aaaaaaaaaa  bbbbbbbbbb');
    expect(viewer.press('w').page).toBe(fitted);
  });

  test('says when the screen is too narrow to fit, and still reaches every column', async () => {
    const viewer = await view([[...'abcdefghijklmnopqrstuvwxyz']], { width: 50, layout: 'fit' });
    expect(viewer.press('w').status).toBe('Too narrow to fit every column; c lists them');
    expect(viewer.press('$').page).toMatch(/^a {2}.* z ◀$/);
  });
});
