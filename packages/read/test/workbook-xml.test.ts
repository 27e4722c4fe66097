// Workbooks written by hand, for what each program spells in its own way.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { read, tableOf } from './read.js';
import { links, sheetFile, text, zipOf } from './sheet-file.js';

const under = (cell, parts) => sheetFile(`<row>${text('a')}</row><row>${cell}</row>`, parts);
const cellValue = async (cell, parts, options) =>
  (await read(under(cell, parts), options)).table[1][0];
const styled = (number) => `<c s="1"><v>${number}</v></c>`;

test.each([
  ['&#128512; &#x1F600;', '😀 😀'],
  ['&#55357;&#56832;', '😀'],
  ['<![CDATA[a & b]]>', 'a & b'],
  ['a_x000D_b _x005F_x000D_', 'a\rb _x000D_'],
  ['東</t></r><rPh><t>ヒガシ</t></rPh><r><t>京', '東京'],
])('the string %s is %j, inline or shared', async (xml, expected) => {
  const runs = `<r><t>${xml}</t></r>`;
  expect(await cellValue(`<c t="inlineStr"><is>${runs}</is></c>`)).toBe(expected);
  expect(await cellValue('<c t="s"><v>0</v></c>', { strings: `<si>${runs}</si>` })).toBe(expected);
});

describe('a number', () => {
  test.each([
    [45322, 'yyyymmdd', '2024-01-31'],
    [45322, 'ddmmmyyyy', '2024-01-31'],
    [45322, '[$-411]ggge"年"m"月"d"日"', '2024-01-31'],
    [0.5625, 'hhmm', '13:30:00'],
    [75.5, '[h]:mm', '1812:00:00'],
    [-0.0625, '[h]:mm', '-01:30:00'],
    [15, 'yyyy-mm-dd', '1900-01-15'],
    [501, '00000', '00501'],
    [12, '0 "days"', '12'],
    [0.05, '0%', '0.05'],
    [1e9, 'yyyy-mm-dd', '1000000000'],
  ])('%d as %s is %s', async (number, code, expected) => {
    expect(await cellValue(styled(number), { format: [164, code] })).toBe(expected);
  });

  test("follows the file's own format, whatever its id", async () => {
    expect(await cellValue(styled(45322), { format: [59, 'yyyy-mm-dd'] })).toBe('2024-01-31');
    expect(await cellValue(styled(1200), { format: [56, '#,##0'] })).toBe('1200');
    expect(await cellValue(styled(45322), { format: [56] })).toBe('2024-01-31');
  });

  test('that is a time has no date in the 1904 system', async () => {
    const settings = '<workbookPr date1904="1"/>';
    expect(await cellValue(styled(0.5625), { format: [20], settings })).toBe('13:30:00');
  });

  test('that is padded with zeros is text', async () => {
    expect(await cellValue(styled(501), { format: [164, '00000'] }, { types: true })).toBe('00501');
  });
});

test.each([
  ['2024-01-31T10:20:30', '2024-01-31 10:20:30'],
  ['2024-01-31T00:00:00.000Z', '2024-01-31'],
  ['13:30:00', '13:30:00'],
])('the stored date %s is %s in any time zone', async (stored, expected) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  expect(await cellValue(`<c t="d"><v>${stored}</v></c>`).finally(vi.unstubAllEnvs)).toBe(expected);
});

test.each([
  ['<f>1+1</f>', '', 1],
  ['<f>1+1</f><v>0</v>', '<calcPr fullCalcOnLoad="1"/>', 1],
  ['<f>1-1</f><v>0</v>', '', 0],
  ['<f>1+1</f><v>2</v>', '<calcPr fullCalcOnLoad="1"/>', 0],
])('the formula %s under %j gets %i notices', async (xml, settings, count) => {
  expect((await read(under(`<c>${xml}</c>`, { settings }))).notices).toHaveLength(count);
});

test('parts are found by their relationships, in any folder, letter case and prefix', async () => {
  const input = zipOf({
    '_rels/.rels': links(['officeDocument', '/Book/Main.xml']),
    'book/main.XML': '<x:workbook><x:sheet name="Data" rel:id="r0"/></x:workbook>',
    'BOOK/_rels/main.xml.rels': links(['worksheet', '../my%20sheet.xml']),
    'My Sheet.xml': `<x:worksheet><x:row>${text('a')}${text('b')}</x:row><x:row><x:c/><x:c><x:v>2</x:v></x:c></x:row></x:worksheet>`,
  });
  expect((await read(input)).table).toEqual(tableOf('a|b\n|2'));
});

test('a string that many cells share is refused before it fills a disk', async () => {
  const strings = `<si><t>${'x'.repeat(1e6)}</t></si>`;
  const input = sheetFile('<row><c t="s"><v>0</v></c></row>'.repeat(20_000), { strings });
  await expect(read(input)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});

test('broken XML is refused, with the name of its part', async () => {
  await expect(read(under('<c><v>1</c>'))).rejects.toThrow('cut short (xl/sheet.xml: unexpected');
});

test('the shortcuts read what the parser does', async () => {
  const content = fc.constantFrom('x', 'é😀', ' y ', 'a&amp;b', 'a\r\nb', '_x0041_', 'a>b', '');
  const cell = fc.oneof(
    fc.constantFrom('/>', ' s="1"/>', ' t="b"><v>1</v></c>', '><f>A1</f><v>7</v></c>'),
    fc.nat(2).map((at) => ` t="s"><v>${at}</v></c>`),
    fc.nat(50_000).map((number) => ` s="${number % 2}"><v>${number}</v></c>`),
    content.map((xml) => ` t="str"><v>${xml}</v></c>`),
    content.map((xml) => ` t="inlineStr"><is><t>${xml}</t></is></c>`),
    fc.constant(' t="str"><v><![CDATA[</row><row r="9"></row>]]></v></c>'),
  );
  const between = fc.constantFrom(
    '',
    '',
    '\n',
    '<!--</row><row r="9"><c r="A9"><v>9</v></c></row>-->',
  );
  const rows = fc.array(fc.tuple(fc.array(cell, { maxLength: 4 }), between));
  const contents = fc.array(content, { minLength: 3 });
  const rowXml = ([cells, after], at) =>
    `<row r="${at + 1}">${cells.map((rest, column) => `<c r="${'ABCD'[column]}${at + 1}"${rest}`).join('')}</row>${after}`;
  await fc.assert(
    fc.asyncProperty(rows, contents, async (rows, contents) => {
      const xml = rows.map(rowXml).join('');
      const strings = contents.map((each) => `<si><t>${each}</t></si>`).join('');
      // No shortcut takes an element whose start tag ends in a space.
      const [quick, parsed] = ['', ' '].map((space) =>
        sheetFile(xml.replace(/(<row r="\d+")>(?!<\/row>]])/g, `$1${space}>`), {
          strings: strings.replaceAll('<si>', `<si${space}>`),
          format: [14],
        }),
      );
      expect(await read(quick, { header: false })).toEqual(await read(parsed, { header: false }));
    }),
  );
});
