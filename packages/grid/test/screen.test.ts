import { cell, defineTheme, grid } from '@tablewright/grid';
import xterm from '@xterm/headless';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hostileText, richCell, rowsOf } from '../../../test/arbitraries.js';

// The addon reads its tables from a Buffer as if it began its pool.
Buffer.poolSize = 0;
const { UnicodeGraphemesAddon } = await import('@xterm/addon-unicode-graphemes');

/** What a real terminal emulator shows for a frame: for each line, the cells that hold something. */
async function screenOf(frame) {
  const lineCount = frame.split('\n').length;
  const terminal = new xterm.Terminal({
    cols: 200,
    rows: lineCount,
    convertEol: true,
    allowProposedApi: true,
  });
  terminal.loadAddon(new UnicodeGraphemesAddon());
  await new Promise((done) => terminal.write(frame, done));
  const screen = Array.from({ length: lineCount }, (_, y) => {
    const line = terminal.buffer.active.getLine(y);
    return Array.from({ length: line.length }, (_, x) => {
      const at = line.getCell(x);
      return {
        x,
        text: at.getChars(),
        plain: at.isAttributeDefault() && !at.isUnderline(),
        bold: Boolean(at.isBold()),
        color: at.getFgColor(),
        background: at.getBgColor(),
      };
    }).filter(({ text }) => text);
  });
  terminal.dispose();
  return screen;
}

const isBorder = ({ text }) => /[\u2500-\u257f]/.test(text);
const find = (screen, text) => screen.flat().find((found) => found.text === text);

// This emulator gives Thai SARA AM no cell, unlike most terminals and our width rule.
const texts = hostileText.map((text) => text.replaceAll('\u0e33', ''));

test('every line ends in the same column, and no style reaches a border', async () => {
  await fc.assert(
    fc.asyncProperty(
      rowsOf(richCell(texts)),
      fc.integer({ min: 20, max: 90 }),
      async (rows, maxWidth) => {
        const screen = await screenOf(grid.render(rows, { maxWidth, stripes: true }));
        expect(new Set(screen.map((line) => line.at(-1).x)).size).toBe(1);
        expect(screen.flat().filter((found) => isBorder(found) && !found.plain)).toEqual([]);
      },
    ),
    { numRuns: 100 },
  );
});

test('colour goes on over a newline and a wrap', async () => {
  const rows = [['\x1b[31ma\nb\x1b[39m', '\x1b[1;38;2;255;0;0mccc ddd\x1b[0m']];
  const screen = await screenOf(grid.render({ rows, columns: [{}, { maxWidth: 3 }] }));
  expect([...'ab'].map((text) => find(screen, text).color)).toEqual([1, 1]);
  expect([...'cd'].map((text) => find(screen, text))).toMatchObject(
    Array(2).fill({ bold: true, color: 0xff0000 }),
  );
});

test('text cannot clear the screen or move the cursor', async () => {
  const screen = await screenOf(
    grid.render([['first'], ['a\x1b[2Jb\x07'], ['abc\rX']], { border: 'none' }),
  );
  expect(screen.map((line) => line.map(({ text }) => text).join(''))).toEqual([
    'first',
    'a␛[2Jb␇',
    'abc',
    'X',
  ]);
});

test('a theme styles its parts, a stripe fills its cells, and a cell has the last word', async () => {
  const theme = defineTheme({
    header: { bold: true },
    border: { color: 'blue' },
    stripe: { background: 'red', color: 'white' },
  });
  const screen = await screenOf(
    grid.render(
      {
        header: ['h', 'i'],
        rows: [
          ['a', 'b'],
          ['c', cell('d', { style: { color: 'green' } })],
        ],
      },
      { theme, stripes: true },
    ),
  );
  expect([find(screen, 'h').bold, find(screen, 'a').plain, find(screen, '│').color]).toEqual([
    true,
    true,
    4,
  ]);
  expect(screen[4].map(({ background }) => background)).toEqual([-1, 1, 1, 1, -1, 1, 1, 1, -1]);
  expect([find(screen, 'c').color, find(screen, 'd').color]).toEqual([7, 2]);
});
