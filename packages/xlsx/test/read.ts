import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';

/** The sheets of a workbook, as an independent reader finds them. */
export async function sheetsOf(bytes) {
  const book = new ExcelJS.Workbook();
  await book.xlsx.load(bytes);
  return book.worksheets;
}

export const sheetOf = async (bytes) => (await sheetsOf(bytes))[0];

/** The values of a sheet, row by row. A slot that a merged cell covers is `^`. */
export function valuesOf(sheet) {
  return Array.from({ length: sheet.rowCount }, (_, at) => {
    const row = sheet.getRow(at + 1);
    return Array.from({ length: row.cellCount }, (_, column) => {
      const cell = row.getCell(column + 1);
      return cell.master !== cell ? '^' : cell.value?.richText ? cell.text : cell.value;
    });
  });
}

/** One file from within a workbook. */
export const partOf = (bytes, name) => strFromU8(unzipSync(bytes)[name]);

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
