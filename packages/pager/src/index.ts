export { cell, row, TableError } from '@tablewright/core';
export type { PagerOptions } from './options.js';
export { pageTable } from './page-table.js';
