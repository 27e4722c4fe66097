// One table, as each program writes it. LibreOffice, where it is installed, reads the same files.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { xlsx, xlsxCell } from '@tablewright/xlsx';
import ExcelJS from 'exceljs';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/workspace.js';
import { read } from './read.js';

const header = ['kind', 'value'];
/** A kind, a value, its format, and what is to be read. workbooks/write.py has the same cells. */
const cells = [
  ['text', '😀 a & <b>', 'General', '😀 a & <b>'],
  ['lines', ' two\nlines ', 'General', ' two\nlines '],
  ['code', '00501', 'General', '00501'],
  ['number', -1234.5, '#,##0.00', '-1234.5'],
  ['share', 0.05, '0%', '0.05'],
  ['truth', true, 'General', 'true'],
  ['day', 45322, 'yyyymmdd', '2024-01-31'],
  ['era', 45322, '[$-411]ggge"年"m"月"d"日"', '2024-01-31'],
  ['moment', new Date('2024-01-31T10:20:30Z'), 'd mmm yyyy h:mm:ss', '2024-01-31 10:20:30'],
  ['time', 0.5625, 'hhmm', '13:30:00'],
  ['duration', 75.5, '[h]:mm', '1812:00:00'],
];

function byExceljs() {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Data');
  sheet.addRow(header);
  for (const [kind, value, format] of cells) sheet.addRow([kind, value]).getCell(2).numFmt = format;
  return book.xlsx.writeBuffer();
}

const kept = new URL('workbooks/', import.meta.url);
const files = {
  ...Object.fromEntries(
    readdirSync(kept)
      .filter((name) => name.endsWith('.xlsx'))
      .map((name) => [name, readFileSync(new URL(name, kept))]),
  ),
  'exceljs.xlsx': await byExceljs(),
  'ours.xlsx': xlsx.render({
    header,
    rows: cells.map(([kind, value, numberFormat]) => [kind, xlsxCell(value, { numberFormat })]),
  }),
};

test.each(Object.keys(files))('%s is read', async (name) => {
  expect(await read(files[name])).toEqual({
    table: [header, ...cells.map(([kind, , , expected]) => [kind, expected])],
    notices: [],
  });
});

/** An OpenDocument cell's value, spelt as we do, unless it is text. A boolean is a formula there. */
const typedValue = (attributes) =>
  attributes['table:formula']?.match(/TRUE|FALSE/)?.[0].toLowerCase() ??
  attributes['office:time-value']?.match(/\d+/g).join(':') ??
  attributes['office:date-value']?.replace('T', ' ') ??
  attributes['office:value'];

/** The rows of a flat OpenDocument sheet. */
function valuesIn(document) {
  const rows = [];
  let isInText = false;
  const lines = () => rows.at(-1)?.at(-1)?.lines;
  const addText = (text) => isInText && lines()?.push(lines().pop() + text);
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    isInText = name.startsWith('text:');
    if (name === 'table:table-row') rows.push([]);
    if (name === 'text:p') lines()?.push('');
    if (name === 'text:s') addText(' ');
    if (name === 'table:table-cell' && attributes['office:value-type'])
      rows.at(-1).push({ value: typedValue(attributes), lines: [] });
  });
  parser.on('text', addText);
  parser.on('closetag', ({ name }) => {
    isInText &&= name !== 'text:p';
  });
  parser.write(document).close();
  return rows
    .filter((row) => row.length > 0)
    .map((row) => row.map(({ value, lines }) => value ?? lines.join('\n')));
}

const folder = scratchFolder();

test.skipIf(spawnSync('soffice', ['--version']).error)('LibreOffice agrees', async () => {
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const profile = `-env:UserInstallation=${pathToFileURL(folder)}`;
  const args = [profile, '--convert-to', 'fods', ...Object.keys(files)];
  execFileSync('soffice', args, { cwd: folder, stdio: 'ignore' });
  for (const [name, bytes] of Object.entries(files)) {
    const theirs = valuesIn(readFileSync(join(folder, name.replace(/xlsx$/, 'fods')), 'utf8'));
    expect((await read(bytes)).table, name).toEqual(theirs);
  }
});
