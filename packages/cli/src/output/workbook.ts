import { CELL_BYTES } from '@tablewright/core/internal';
import {
  guardMemory,
  type Quantity,
  significantDigits,
  type TextRow,
  TypedValues,
  type ValueMakers,
} from '@tablewright/read/internal';
import { xlsx, xlsxCell } from '@tablewright/xlsx';
import type { Job } from '../job.js';

export { xlsx };

const EXCEL_DIGITS = 15;
const EXCEL_FIRST_DAY = Date.UTC(1900, 2, 1);

/** A number in the format it was typed in, or the text itself if Excel would change its meaning. */
function numberCell(quantity: Quantity, text: string): unknown {
  const { value, digits, isGrouped, hasExponent, unit } = quantity;
  const significant = significantDigits(quantity);
  const isOutOfRange = !Number.isFinite(value) || (value === 0 && significant > 0);
  if (typeof value === 'bigint' || significant > EXCEL_DIGITS || isOutOfRange) return text;

  const fraction = /\.\d+/.exec(digits)?.[0] ?? '';
  if (hasExponent && !unit) return value;
  if (hasExponent) return text;
  if (!isGrouped && !unit && !fraction.endsWith('0')) return value;
  const format = (isGrouped ? '#,##0' : '0') + fraction.replace(/\d/g, '0');
  if (unit === '%')
    return xlsxCell(Number((value / 100).toPrecision(EXCEL_DIGITS)), {
      numberFormat: `${format}%`,
    });
  const leads = text.indexOf(unit) < text.search(/\d/);
  return xlsxCell(value, {
    numberFormat: !unit ? format : leads ? `"${unit}"${format}` : `${format}" ${unit}"`,
  });
}

export const excelValues: ValueMakers = {
  number: numberCell,
  // Excel knows no time zones.
  date: ({ time, hasZone }, text) => (!hasZone && time >= EXCEL_FIRST_DAY ? new Date(time) : text),
  json: (text) => text,
};

/** The table as a workbook, with real numbers, dates and booleans wherever those lose nothing. */
export async function* streamWorkbook(
  { dataset, conventions }: Job,
  title: string | undefined,
  options: object,
): AsyncGenerator<Uint8Array> {
  const texts: TextRow[] = [];
  for await (const batch of dataset.read()) for (const row of batch) texts.push(row);
  const types = new TypedValues();
  types.add(texts);
  const convert = types.converter(dataset.names, conventions, excelValues);
  const spend = guardMemory('The workbook');
  const rows = texts.map((row) => {
    spend(row.length * CELL_BYTES);
    return convert(row);
  });
  yield xlsx.render({ title, header: dataset.hasHeader && dataset.names, rows }, options);
}
