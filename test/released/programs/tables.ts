// Programs that take apart a table or its settings, as a wrapper or a helper does. Each file in this
// folder compiled against a release.
import type {
  Appearance,
  Cell,
  CellAttributes,
  Column,
  Padding,
  Row,
  RowSource,
  StreamInput,
  Style,
  Table,
  TableError,
  TableInput,
  TableSettings,
  Width,
} from '@tablewright/core';
import { cell, row } from '@tablewright/core';
import { grid } from '@tablewright/grid';

interface Part {
  name: string;
  count: number;
}

export const rowCount = (table: Table<Part>): number => table.rows.length;
export const firstRows = (table: Table<Part>): Table<Part> => ({
  ...table,
  rows: table.rows.slice(0, 5),
});
export const joined = (a: Table<Part>, b: Table<Part>): Table<Part> => ({
  ...a,
  rows: [...a.rows, ...b.rows],
});
export const notes = ({ title, caption }: TableSettings): (string | undefined)[] => [
  title,
  caption,
];
export const headerRows = ({
  header,
}: TableSettings): readonly unknown[] | Row | false | undefined => header;
export const sizes = ({
  width,
  height,
}: TableSettings): [Width | undefined, number | undefined] => [width, height];
export const styleOf = (table: Table<Part>, part: Part): Style | false | null | undefined =>
  table.rowStyle?.(part, 0);

export const asTable = (input: TableInput<Part>): Table<Part> =>
  'rows' in input ? input : { rows: input };
export const sourceOf = (input: StreamInput<Part>): RowSource<Part> =>
  'rows' in input ? input.rows : input;
export const titled = <Data extends object>(table: Table<Data>, title: string): string =>
  grid.render({ ...table, title });
export const passedOn = <Data extends object>(input: TableInput<Data>): string =>
  grid.render(input);

export const fieldOf = (part: Part, { key }: Column<Part>): string | number | undefined =>
  key && part[key];
export const layoutOf = (column: Column<Part>) => {
  const widths: (Width | undefined)[] = [column.width, column.minWidth, column.maxWidth];
  const priority: number | undefined = column.priority;
  const isRaw: boolean | undefined = column.raw;
  return { widths, priority, isRaw };
};

export const leftOf = (padding: Padding): number =>
  typeof padding === 'number' ? padding : padding[0];
export const alignOf = ({ align = 'left' }: Appearance): 'left' | 'center' | 'right' | 'decimal' =>
  align;
export const spanOf = ({ colSpan = 1, rowSpan = 1 }: CellAttributes): number => colSpan * rowSpan;
export const inner: number = (cell(5) satisfies Cell<number>).value;
export const part: Part = row({ name: 'nut', count: 5 }).cells;
export const isMisuse = ({ code }: TableError): boolean => code === 'UNKNOWN_OPTION';
