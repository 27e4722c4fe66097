// Programs that read back a type which cf84614 widened, each after the upgrade step in the changelog.
// They compile against both releases.
import type { Column, Layout, Renderer, Row, Table, TableInput } from '@tablewright/core';
import { measureFrame } from '@tablewright/core';
import { grid } from '@tablewright/grid';

interface Sale {
  region: string;
  shop: { town: string };
}

type OfRecords = Omit<Table<Sale>, 'rows'> & { rows: (Sale | Row<Sale>)[] };
export const regions = ({ rows }: OfRecords): string[] =>
  rows.map((sale) => ('cells' in sale ? sale.cells : sale).region);

type WithList = Omit<Table<Sale>, 'columns'> & { columns?: Column<Sale>[] };
export const headers = ({ columns = [] }: WithList): unknown[] =>
  columns.map(({ header }) => header);

type ByField = Column<Sale> & { key?: keyof Sale };
export const fieldOf = (sale: Sale, { key }: ByField): unknown => key && sale[key];

export const drawn = (records: OfRecords, listed: WithList, column: ByField): string[] => [
  grid.render(records),
  grid.render(listed),
  grid.render({ ...records, columns: [column] }),
];

export const counting: Renderer = {
  ...grid,
  render<Data extends object>(input: TableInput<Data>, options?: object) {
    const rows = 'rows' in input ? input.rows : input;
    return `${grid.render(input, options)}\n${rows.length} rows`;
  },
};

type Spacing = Pick<Layout, 'overhead' | 'headroom'>;
export const own: Spacing = { overhead: 4, headroom: () => [] };
export const measured = (...given: Parameters<typeof measureFrame>): Spacing =>
  measureFrame(...given);
