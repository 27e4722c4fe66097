// Programs that read the options of a renderer, and what the other packages return.
import type { CsvOptions } from '@tablewright/csv';
import { type GridOptions, grid, printTable, type Theme } from '@tablewright/grid';
import { Presenter } from '@tablewright/presenter';
import { autoReport, createReport } from '@tablewright/report';
import { TermTable } from '@tablewright/term-table';
import { type GenerateTableOptions, generateTable } from '@tablewright/tiny';
import { xlsx } from '@tablewright/xlsx';

export const ending = ({ delimiter = ',', lineEnd = '\n' }: CsvOptions): string =>
  delimiter + lineEnd;
export const isGuarded = ({ formulaGuard = true }: CsvOptions): boolean => formulaGuard;
export const room = ({ maxWidth = 80, keyColumns = 1 }: GridOptions): number =>
  maxWidth - keyColumns;
export const borderOf = ({ border = 'rounded' }: GridOptions): string =>
  typeof border === 'string' ? border : border.body.divider;
export const isBold = ({ header }: Theme): boolean => header?.bold ?? false;
export const widthFor = (options: Parameters<typeof printTable>[1]): number | undefined =>
  options?.maxWidth;
export const counted = (options: GenerateTableOptions): string =>
  generateTable(options) + options.rows.length;

const rows = [{ name: 'nut', count: 5 }];
const report = createReport<(typeof rows)[number]>({ columns: [{ key: 'name' }] });

export const texts: string[] = [
  grid.render(report.toTable(rows)),
  report.render(rows, 'csv'),
  ...new TermTable({ rows: [[1]] }).render(),
  Presenter.fromDelimited('1', { fields: [{ name: 'id' }], index: 'id' }).render({
    format: 'count',
  }),
];
export const chunks: AsyncIterable<string> = grid.stream(rows);
export const bytes: Uint8Array = xlsx.render(rows);
export const written: number = await autoReport(rows);
export const printed: Promise<void> = printTable(rows.values());
