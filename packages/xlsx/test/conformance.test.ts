import { checkRenderer, formatReport } from '@tablewright/conformance';
import * as exported from '@tablewright/xlsx';
import { expect, test } from 'vitest';
import { withHelpers } from '../../../test/exports.js';
import { sheetOf } from './read.js';

function describeCell(sheet, cell) {
  const merged = sheet._merges[cell.address];
  const { value } = cell;
  return {
    text: value instanceof Date ? value.toISOString() : (cell.text ?? ''),
    colSpan: merged ? merged.right - merged.left + 1 : 1,
    rowSpan: merged ? merged.bottom - merged.top + 1 : 1,
    align: cell.alignment?.horizontal,
    valign: cell.alignment?.vertical ?? 'bottom',
    depth: cell.alignment?.indent,
    width: sheet.getColumn(cell.col).width,
    height: sheet.getRow(cell.row).height,
    color: cell.font?.color?.argb ?? cell.fill?.fgColor?.argb,
    bold: cell.font?.bold,
    link: cell.hyperlink,
    formula: cell.formula !== undefined,
  };
}

async function read(bytes) {
  const sheet = await sheetOf(bytes);
  return Array.from({ length: sheet.rowCount }, (_, row) =>
    Array.from({ length: sheet.columnCount }, (_, column) => sheet.getCell(row + 1, column + 1))
      .filter((cell) => cell.master === cell)
      .map((cell) => describeCell(sheet, cell)),
  );
}

test('conforms', async () => {
  const report = await checkRenderer(exported.xlsx, { read });
  expect(report.passed, formatReport(report)).toBe(true);
});

test('exports', () => {
  expect(Object.keys(exported).sort()).toEqual(
    withHelpers('loadXlsx', 'workbook', 'xlsx', 'xlsxCell'),
  );
});
