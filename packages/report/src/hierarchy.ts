import { is, type TableSettings, type Validators } from '@tablewright/core';
import { accessorValidator, groupByValidator } from '@tablewright/core/internal';
import { fieldOf, type KeyOf } from './columns.js';
import { type RowReader, rowBehind } from './rows.js';

type GroupKey<Data> = NoInfer<KeyOf<Data>> | { call(row: Data): unknown }['call'];

/** Groups and trees, as in a table of the shared model. */
export interface Hierarchy<Data extends object = object> {
  /** Puts the rows in groups by a key or a function, each under a heading. A list nests them. */
  groupBy?: GroupKey<Data> | readonly GroupKey<Data>[];
  /** Like `footer`, under each group of `groupBy`. A function is given the group's rows and heading. */
  groupFooter?:
    | readonly unknown[]
    | { call(rows: Data[], name: string): readonly unknown[] }['call'];
  /** Draws a tree in the first column: the key, or a function, that gives a row's children. */
  children?:
    | NoInfer<KeyOf<Data>>
    | { call(row: Data): readonly object[] | null | undefined }['call'];
}

export const hierarchyValidators: Validators<Hierarchy> = {
  groupBy: groupByValidator,
  groupFooter: is.either(is.list, is.function),
  children: accessorValidator,
};

/** The same settings for the model, which sees only the cells that a row has become. */
export function hierarchyFor({ groupBy, groupFooter, children }: Hierarchy, reader: RowReader) {
  const settings: TableSettings = {
    groupFooter:
      typeof groupFooter === 'function'
        ? (rows: object[], name: string) => groupFooter(rows.map(rowBehind), name)
        : groupFooter,
  };
  const read = (accessor: GroupKey<object>, cells: object) => {
    const row = rowBehind(cells);
    return typeof accessor === 'function' ? accessor(row) : fieldOf(row, accessor);
  };
  if (groupBy !== undefined)
    settings.groupBy = [groupBy].flat().map((key) => (cells: object) => read(key, cells));
  if (children !== undefined) {
    settings.children = (cells: object) => {
      const rows = read(children, cells);
      // The model says what is wrong with anything but a list.
      return Array.isArray(rows) ? rows.map((row) => reader.cellsOf(row)) : (rows as undefined);
    };
  }
  return settings;
}
