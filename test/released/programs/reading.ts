// Programs that use what came with cf84614.
import type {
  Collection,
  Column,
  Layout,
  MeasuredFrame,
  Row,
  Table,
  TableInput,
  Validator,
} from '@tablewright/core';
import { grid } from '@tablewright/grid';
import { type JsonOptions, json } from '@tablewright/json';
import { type Notice, type ReadOptions, readTable } from '@tablewright/read';

interface Sale {
  region: string;
  shop: { town: string };
}

export const grouped = (table: Table<Sale>): Table<Sale> => ({
  ...table,
  columns: table.columns ?? ['region', { key: 'shop.town' }],
  groupBy: table.groupBy ?? 'region',
});
export const byKey: Table<Sale>['columns'] = { region: { header: 'Region' } };
export const either = (input: TableInput | Collection): string => grid.render(input);
export const reserved = (frame: MeasuredFrame): number[] => frame.reservedWidths();
export const expects = ({ expects }: Validator): string => expects;
export const isLines = ({ lines = false }: JsonOptions): boolean => lines;
export const skipped = ({ skip = 0, headerRows = 1 }: ReadOptions): number => skip + headerRows;

// Each of these rules out a narrower reading that be52795 allowed. `upgraded.ts` has the way round.
export const noted = (note: Row<string[]>): Table<Sale> => ({ rows: [note] });
export const byPath: Column<Sale> = { key: 'shop.town' };
export const map: Parameters<typeof grid.render>[0] = new Map([['a', 1]]);
export const frameOf = (layout: Layout): MeasuredFrame => layout;

const table = await readTable('sales.csv');
export const notices: string[] = table.notices.map(({ message }: Notice) => message);
export const converted: string = json.render(table);
