export { cell, row, TableError } from '@tablewright/core';
export { ObjectColumn, type OutputFormat } from './column.js';
export type { ObjectIntrospectionOptions } from './look.js';
export { ObjectTable, type ObjectTableOptions } from './object-table.js';
export { objectIntrospection } from './renderer.js';
