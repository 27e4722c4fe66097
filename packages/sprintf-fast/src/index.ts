export { cell, row, TableError } from '@tablewright/core';
export { type SprintfFastOptions, sprintfFast } from './sprintf-fast.js';
export { type TableOptions, table, table as generateTable } from './table.js';
