import { readFileSync } from 'node:fs';
import { cell, workbook, xlsx, xlsxCell } from '@tablewright/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { PNG, partOf, sheetOf, sheetsOf, valuesOf } from './read.js';

const JPEG = new URL('blank.jpg', import.meta.url);
const rows = [{ item: 'wick', count: 3 }];
const namesOf = async (names) =>
  (await sheetsOf(workbook(names.map((sheetName) => ({ sheetName, rows }))))).map(
    ({ name }) => name,
  );

test('a plain table starts in A1, under a frozen header with a filter', async () => {
  const sheet = await sheetOf(xlsx.render(rows));
  expect(valuesOf(sheet)).toEqual([
    ['item', 'count'],
    ['wick', 3],
  ]);
  expect(sheet.views).toMatchObject([{ state: 'frozen', ySplit: 1, xSplit: 0 }]);
  expect(sheet.autoFilter).toBe('A1:B2');
  expect(sheet.pageSetup.printTitlesRow).toBe('1:1');
});

test('freezing and filtering can be changed, and merged rows get no filter', async () => {
  const sheet = await sheetOf(
    xlsx.render(rows, { freezeHeader: false, freezeColumns: 1, filter: false }),
  );
  expect(sheet.views).toMatchObject([{ state: 'frozen', ySplit: 0, xSplit: 1 }]);
  expect(sheet.autoFilter).toBeFalsy();
  const merged = await sheetOf(
    xlsx.render({ header: ['a', 'b'], rows: [[cell('c', { colSpan: 2 })]] }),
  );
  expect(merged.autoFilter).toBeFalsy();
});

test("a sheet runs from layout to layout, with the workbook's texts first", async () => {
  const day = new Date('2024-05-01');
  const bytes = workbook(
    [
      {
        title: 'Stock',
        caption: 'Counted by hand',
        header: [[cell('Goods', { colSpan: 2 })], ['Item', 'Count']],
        rows,
        footer: ['All', 3],
        notes: ['=not a formula', xlsxCell('Draft', { color: 'red' })],
        variables: { day, zero: 0 },
        headerLayout: {
          texts: [
            { text: ['Day', 'Lost'] },
            { text: ['@day', '@zero of @unknown\\@x'], row: 1, column: 1 },
          ],
        },
        startRow: 4,
      },
    ],
    {
      variables: { shop: 'Leeds' },
      headerLayout: { texts: [{ text: '@title in @shop', colSpan: 2 }] },
      footerLayout: { texts: [{ text: '@sheetName: sales@example.com' }] },
    },
  );
  const sheet = await sheetOf(bytes);
  expect(valuesOf(sheet)).toEqual([
    ['Stock in Leeds', '^'],
    ['Day', day],
    ['Lost', '0 of @x'],
    [],
    ['Stock'],
    ['Goods', '^'],
    ['Item', 'Count'],
    ['wick', 3],
    ['All', 3],
    ['Counted by hand'],
    [],
    ['=not a formula'],
    ['Draft'],
    [],
    ['Sheet 1: sales@example.com'],
  ]);
  expect(sheet.getCell('A1').font.bold).toBe(true);
  expect(sheet.getCell('A13').font.color).toEqual({ argb: 'FFFF0000' });
  expect([sheet.autoFilter, sheet.views[0].ySplit]).toEqual(['A7:B8', 7]);
});

test('images come from bytes, a path or a URL', async () => {
  const bytes = xlsx.render(rows, {
    headerLayout: {
      images: [
        { source: PNG, column: 3, xScale: 40, yScale: 20 },
        { source: JPEG, row: 2 },
      ],
    },
    footerLayout: {
      images: [{ source: JPEG.pathname, column: 1, xOffset: 5, description: 'A & B' }],
    },
  });
  const sheet = await sheetOf(bytes);
  const found = sheet
    .getImages()
    .map(({ imageId, range: { tl } }) => [
      tl.nativeRow,
      tl.nativeCol,
      sheet.workbook.getImage(imageId).buffer,
    ]);
  expect(found).toEqual([
    [0, 3, PNG],
    [2, 0, readFileSync(JPEG)],
    [3, 1, readFileSync(JPEG)],
  ]);
  expect(partOf(bytes, 'xl/drawings/drawing1.xml')).toMatch(
    /cx="381000" cy="190500".*descr="A &amp; B"/,
  );
});

test('page and view settings reach the file', async () => {
  const bytes = workbook(
    [
      { rows, view: { hidden: true, tabColor: 'blue' } },
      {
        rows,
        title: 'R&D',
        view: {
          zoom: 150,
          tabColor: 'red',
          gridlines: false,
          headings: false,
          zeros: false,
          rightToLeft: true,
          protect: true,
        },
        page: {
          orientation: 'landscape',
          fitToPages: [1, 0],
          margins: { left: 2 },
          area: { rows: [0, 9], columns: [0, 1] },
          header: '@title',
          footer: { right: '@page/@pages' },
          gridlines: true,
          centerHorizontally: true,
        },
      },
    ],
    { page: { paper: 'a4', orientation: 'portrait' } },
  );
  const [hidden, sheet] = await sheetsOf(bytes);
  expect([hidden.state, hidden.properties.tabColor]).toEqual(['hidden', { argb: 'FF0000FF' }]);
  expect(sheet.workbook.views[0].activeTab).toBe(1);
  expect(sheet.properties.tabColor).toEqual({ argb: 'FFFF0000' });
  expect(sheet.views[0]).toMatchObject({
    zoomScale: 150,
    showGridLines: false,
    showRowColHeaders: false,
    rightToLeft: true,
  });
  expect(partOf(bytes, 'xl/worksheets/sheet2.xml')).toContain('showZeros="0"');
  expect(sheet.sheetProtection.sheet).toBe(true);
  expect(sheet.pageSetup).toMatchObject({
    paperSize: 9,
    orientation: 'landscape',
    fitToPage: true,
    fitToHeight: 0,
    margins: { left: 2, right: 0.7 },
    printArea: 'A1:B10',
    showGridLines: true,
    horizontalCentered: true,
  });
  expect(sheet.headerFooter).toMatchObject({ oddHeader: '&CR&&D', oddFooter: '&R&P/&N' });
});

test('patching a sheet leaves its text alone', async () => {
  const wide = [Array.from({ length: 200 }, () => xlsxCell('東京', { formula: '="東京"' }))];
  const [found] = valuesOf(await sheetOf(xlsx.render(wide, { view: { zoom: 50 } })));
  expect(found).toEqual(Array(200).fill({ formula: '"東京"', result: '東京' }));
});

test('sheet names are made legal and unique', async () => {
  const long = 'x'.repeat(40);
  expect(
    await namesOf([
      'Q1/Q2: [all]?',
      "'quoted'",
      undefined,
      'sheet 3',
      'History',
      long,
      long,
      `${'y'.repeat(28)}👩‍💻`,
      '\n',
    ]),
  ).toEqual([
    'Q1-Q2- (all)-',
    'quoted',
    'Sheet 3',
    'sheet 3 (2)',
    'History (2)',
    'x'.repeat(31),
    `${'x'.repeat(27)} (2)`,
    'y'.repeat(28),
    'Sheet 9',
  ]);
});

test('any names give as many sheets', async () => {
  const name = fc.string({
    unit: fc.constantFrom(...'aAß\'!"<&[/ 1İ\0', '😀', '\ud800', 'R1C1', 'x'.repeat(14)),
    maxLength: 6,
  });
  const areLegal = async (wanted) => {
    const names = await namesOf(wanted);
    expect(new Set(names.map((one) => one.toLowerCase())).size).toBe(wanted.length);
    for (const one of names) expect(one).toMatch(/^(?!')[^[\]:*?/\\]{1,31}(?<!')$/);
  };
  await fc.assert(fc.asyncProperty(fc.array(name, { minLength: 4, maxLength: 8 }), areLegal), {
    numRuns: 15,
  });
});

const image = (source) => ({ headerLayout: { images: [{ source }] } });

test.each([
  [
    'INVALID_OPTION',
    'Use 2 or more',
    { startRow: 1, headerLayout: { texts: [{ text: ['a', 'b'] }] } },
  ],
  [
    'INVALID_OPTION',
    'text 2 at B1 would cover',
    {
      headerLayout: {
        texts: [
          { text: 'a', colSpan: 2 },
          { text: 'b', row: 0, column: 1 },
        ],
      },
    },
  ],
  ['INVALID_OPTION', '"text" is missing', { footerLayout: { texts: [{ row: 1 }] } }],
  ['LIMIT_EXCEEDED', 'rows are needed', { footerLayout: { texts: [{ text: 'a', row: 2 ** 32 }] } }],
  [
    'INVALID_OPTION',
    'would replace an earlier image',
    { headerLayout: { images: [{ source: PNG }, { source: PNG }] } },
  ],
  ['IO_FAILED', 'cannot read "missing.png": there is no such file', image('missing.png')],
  ['INVALID_OPTION', 'give its bytes', image('https://example.invalid/logo.png')],
  ['INVALID_INPUT', 'not a whole PNG or JPEG', image(PNG.subarray(0, 20))],
  ['INVALID_INPUT', 'not a whole PNG or JPEG', image(new Uint8Array())],
  ['UNKNOWN_OPTION', 'page: unknown option "landscape"', { page: { landscape: true } }],
  ['INVALID_OPTION', 'not both', { page: { scale: 50, fitToPages: [1, 1] } }],
  ['LIMIT_EXCEEDED', 'page: header has 302', { page: { header: 'a'.repeat(300) } }],
  ['INVALID_INPUT', 'not hidden', { view: { hidden: true } }],
])('%s: %s', (code, message, options) => {
  expect(() => xlsx.render(rows, options)).toThrow(tableError(code, message));
});

test('a workbook names the sheet that is wrong', () => {
  expect(() => workbook([{ rows }, { rows, chart: [] }])).toThrow(
    tableError('UNKNOWN_OPTION', /^Sheet 2: .*"chart"/),
  );
  expect(() => workbook(rows)).toThrow(tableError('INVALID_INPUT', 'each with "rows"'));
  expect(() => workbook([])).toThrow(tableError('INVALID_INPUT', 'at least one sheet'));
});
