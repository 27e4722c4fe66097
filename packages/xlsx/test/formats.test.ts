import { cell, row, xlsx, xlsxCell } from '@tablewright/xlsx';
import { expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { partOf, sheetOf } from './read.js';

const RED = { argb: 'FFFF0000' };
const BLUE = { argb: 'FF0000FF' };

test.each([
  [
    { font: 'Arial', size: 14, color: '#123456' },
    { font: { name: 'Arial', size: 14, color: { argb: 'FF123456' } } },
  ],
  [
    { bold: true, italic: true, strikethrough: true },
    { font: { bold: true, italic: true, strike: true } },
  ],
  [
    { underline: 'double', script: 'subscript' },
    { font: { underline: 'double', vertAlign: 'subscript' } },
  ],
  [
    { outline: true, shadow: true, underline: true },
    { font: { outline: true, shadow: true, underline: true } },
  ],
  [{ numberFormat: '0.0%' }, { numFmt: '0.0%' }],
  [{ locked: false, hidden: true }, { protection: { locked: false, hidden: true } }],
  [
    { align: 'centerAcross', valign: 'middle' },
    { alignment: { horizontal: 'centerContinuous', vertical: 'middle' } },
  ],
  [{ rotation: -45, wrap: true }, { alignment: { textRotation: -45, wrapText: true } }],
  [
    { align: 'right', indent: 3, shrink: true },
    { alignment: { horizontal: 'right', indent: 3, shrinkToFit: true } },
  ],
  [
    { shrink: true, locked: false },
    { alignment: { shrinkToFit: true }, protection: { locked: false } },
  ],
  [{ background: 'red' }, { fill: { pattern: 'solid', fgColor: RED } }],
  [
    { pattern: 'darkGrid', patternColor: 'red', background: 'blue' },
    { fill: { pattern: 'darkGrid', fgColor: RED, bgColor: BLUE } },
  ],
  [
    { border: 'thin', borderColor: 'red', borderTop: 'double', borderLeftColor: 'blue' },
    {
      border: {
        top: { style: 'double', color: RED },
        left: { style: 'thin', color: BLUE },
        right: { style: 'thin', color: RED },
        bottom: { style: 'thin', color: RED },
      },
    },
  ],
])('writes %j', async (format, style) => {
  const sheet = await sheetOf(xlsx.render([[xlsxCell(1, format), cell(2, { align: 'left' })]]));
  expect(sheet.getCell('A1').style).toMatchObject(style);
  expect(sheet.getCell('A1').font.charset).toBeUndefined();
  expect(sheet.getCell('B1').alignment).toEqual({ horizontal: 'left', vertical: 'top' });
});

test('writes justifyLast', () => {
  const bytes = xlsx.render([[xlsxCell('a', { align: 'distributed', justifyLast: true })]]);
  expect(partOf(bytes, 'xl/styles.xml')).toContain(
    '<alignment justifyLastLine="1" horizontal="distributed" vertical="top"/>',
  );
});

test("a cell's format beats its row's style, which beats its column's format", async () => {
  const rows = [
    { a: 1 },
    row({ a: 2 }, { style: { color: '#00f' } }),
    row({ a: xlsxCell(3, { color: '#0f0' }) }, { style: { color: '#00f' } }),
  ];
  const sheet = await sheetOf(
    xlsx.render(rows, {
      columnFormats: { a: { color: 'red', italic: true } },
      headerFormat: { bold: false, size: 9 },
    }),
  );
  const fonts = ['A1', 'A2', 'A3', 'A4'].map((address) => sheet.getCell(address).font);
  expect(fonts).toMatchObject([
    { size: 9 },
    { color: RED, italic: true },
    { color: BLUE, italic: true },
    { color: { argb: 'FF00FF00' }, italic: true },
  ]);
  expect(fonts[0].bold).toBeUndefined();
});

test('text on a dark background is white', async () => {
  const on = (background) => cell('a', { style: { background } });
  const sheet = await sheetOf(xlsx.render([[on('navy'), on('lightgreen')]]));
  expect(['A1', 'B1'].map((address) => sheet.getCell(address).font.color.argb)).toEqual([
    'FFFFFFFF',
    undefined,
  ]);
});

test('columns fit their text, from 6 to 60 wide, and rows grow to hold what wraps', async () => {
  const sheet = await sheetOf(
    xlsx.render({
      title: 'A title that is far wider than the first column',
      columns: [{}, {}, {}, { width: 10 }, {}],
      rows: [
        [
          'a',
          '東京都庁',
          'word '.repeat(30),
          'b',
          xlsxCell(1234567, { numberFormat: '"$"#,##0.00' }),
        ],
      ],
    }),
  );
  expect(sheet.columns.map(({ width }) => Math.floor(width))).toEqual([6, 10, 60, 12, 16]);
  expect(sheet.getCell('C2').alignment).toEqual({ wrapText: true, vertical: 'top' });
  expect(sheet.getRow(2).height).toBe(45);
});

test('a wrong format is an error', () => {
  expect(() => xlsxCell(1, { bgColor: 'red' })).toThrow(tableError('UNKNOWN_OPTION', '"bgColor"'));
  expect(() => xlsxCell(1, { color: 'reddish' })).toThrow(tableError('INVALID_OPTION', '"color"'));
  expect(() => xlsx.render([[cell(1, { hints: { xlsx: { rotation: 100 } } })]])).toThrow(
    tableError('INVALID_OPTION', '"rotation"'),
  );
  expect(() => xlsx.render([{ price: 1 }], { columnFormats: { cost: {} } })).toThrow(
    tableError('UNKNOWN_COLUMN', 'no column "cost". Use price.'),
  );
});
