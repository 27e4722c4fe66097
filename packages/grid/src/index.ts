export type { Border, Column, Style, Table } from '@tablewright/core';
export { TableError } from '@tablewright/core';
export type { BorderName } from './borders.js';
export {
  barFormat,
  bytesFormat,
  cell,
  dateFormat,
  defineBorder,
  defineTheme,
  durationFormat,
  numberFormat,
  row,
  subtable,
  total,
} from './engine.lazy.js';
export { grid } from './grid.js';
export type { LiveTable } from './live/live-table.js';
export { liveTable } from './live.lazy.js';
export type { GridOptions } from './options.js';
export { type PrintOptions, printTable } from './print.js';
export type { Theme, ThemeName } from './themes.js';
