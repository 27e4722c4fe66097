import { randomBytes } from 'node:crypto';
import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read, tableOf } from './read.js';

async function workbook(sheets, change = () => {}) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  change(book.worksheets[0], book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

test('values come as a person would write them', async () => {
  const row = [
    new Date('2024-01-31'),
    new Date('2024-01-31T10:20:30Z'),
    0.1 + 0.2,
    '00501',
    true,
    { error: '#DIV/0!' },
    ' x ',
    0.5625,
  ];
  const input = await workbook({ Data: [[...'abcdefgh'], row] }, (sheet) => {
    sheet.getCell('H2').numFmt = 'h:mm';
  });
  expect(await read(input)).toEqual({
    table: [
      [...'abcdefgh'],
      ['2024-01-31', '2024-01-31 10:20:30', '0.3', '00501', 'true', '#DIV/0!', ' x ', '13:30:00'],
    ],
    notices: [],
  });
  expect((await read(input, { types: true })).table[1].slice(0, 5)).toEqual([
    row[0],
    row[1],
    0.3,
    '00501',
    true,
  ]);
});

test('dates may count from 1904, however the file says so', async () => {
  const parts = unzipSync(
    await workbook({ Data: [['day'], [new Date('2024-01-31')]] }, (_, book) => {
      book.properties.date1904 = true;
    }),
  );
  const xml = strFromU8(parts['xl/workbook.xml']).replace('date1904="1"', 'date1904="true"');
  expect((await read(zipSync({ ...parts, 'xl/workbook.xml': strToU8(xml) }))).table[1]).toEqual([
    '2024-01-31',
  ]);
});

test('a title and a margin are left out', async () => {
  const input = await workbook({
    Data: [
      [null, 'Staff'],
      [null, 'name', 'city'],
      [null, 'Ann', 'Leeds'],
    ],
  });
  expect(await read(input)).toEqual({
    table: [
      ['name', 'city'],
      ['Ann', 'Leeds'],
    ],
    notices: ['skip'],
  });
});

test('the first sheet with values is read, unless another is named', async () => {
  const input = await workbook({ Blank: [], North: [['n']], 2024: [['y']], South: [['s']] });
  expect(await read(input)).toEqual({ table: [['y']], notices: ['sheet'] });
  for (const [sheet, name] of [
    ['south', 's'],
    ['2024', 'y'],
    [3, 'n'],
    ['3', 'n'],
  ]) {
    expect(await read(input, { sheet })).toEqual({ table: [[name]], notices: [] });
  }
  await expect(read(input, { sheet: 'East' })).rejects.toThrow(
    'no sheet "East". Use one of "2024", ',
  );
});

test('a formula without a result gets a notice', async () => {
  const input = await workbook({
    Data: [
      ['a', 'b'],
      ['x', { formula: '1+1' }],
    ],
  });
  expect(await read(input)).toEqual({
    table: [
      ['a', 'b'],
      ['x', ''],
    ],
    notices: [undefined],
  });
});

test('a cover sheet is passed over', async () => {
  const table = [
    ['a', 'b'],
    ['c', 'd'],
  ];
  const input = await workbook({ About: [['Exported'], ['today']], Data: table });
  expect(await read(input)).toEqual({ table, notices: ['sheet'] });
});

test('a hidden sheet is passed over, unless it is named', async () => {
  const input = await workbook({ Lists: tableOf('a|b\nc|d'), Data: [['e']] }, (sheet) => {
    sheet.state = 'hidden';
  });
  expect(await read(input)).toEqual({ table: [['e']], notices: ['sheet'] });
  expect((await read(input, { sheet: 'Lists' })).table).toEqual(tableOf('a|b\nc|d'));
});

test('hidden rows and columns are read, and a merged value is in its first cell', async () => {
  const input = await workbook({ Data: tableOf('a|b\nc|d\n|e') }, (sheet) => {
    sheet.getRow(3).hidden = true;
    sheet.getColumn(2).hidden = true;
    sheet.mergeCells('A2:A3');
  });
  expect((await read(input)).table).toEqual(tableOf('a|b\nc|d\n|e'));
});

test('what is damaged, too large or no workbook gets one clear line', async () => {
  const input = await workbook({ Data: [['a']] });
  await expect(read(input.subarray(0, -100))).rejects.toThrow('damaged or cut short');
  await expect(read(input.with(6, 1))).rejects.toThrow('encrypted');
  await expect(read(zipSync({ 'a.csv': strToU8('a') }))).rejects.toThrow(
    'a zip archive, not an xlsx',
  );

  const stray = await workbook({ Data: [['a']] }, (sheet) => {
    sheet.getCell('XFD5000').value = 1;
  });
  await expect(read(stray)).rejects.toThrow('10,000,000 cells');

  // The directory at the end says how large each part is.
  const parts = { ...unzipSync(input), 'xl/worksheets/sheet1.xml': randomBytes(300_000) };
  const bomb = Buffer.from(zipSync(parts));
  bomb.writeUInt32LE(2e8, bomb.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
  await expect(read(bomb)).rejects.toThrow('bytes in an unpacked workbook');
});
