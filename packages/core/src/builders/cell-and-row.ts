import type { Cell, CellAttributes, Row, RowAttributes } from '../input/attributes.js';
import { cellValidators, checkSettings, rowValidators } from '../input/validators.js';
import { CELL, ROW } from '../plain/brands.js';
import { carriedReader } from './carried-reader.js';

/** A value with attributes of its own. */
export function cell<Value>(value: Value, attributes: CellAttributes = {}): Cell<Value> {
  checkSettings('cell', attributes, cellValidators);
  return { [CELL]: attributes, value, ...carriedReader };
}

/** A row, given as an array or a record, with attributes of its own. */
export function row<Data extends object>(cells: Data, attributes: RowAttributes = {}): Row<Data> {
  checkSettings('row', attributes, rowValidators);
  return { [ROW]: attributes, cells, ...carriedReader };
}
