export { cell, row, TableError } from '@tablewright/core';
export { type CsvOptions, csv } from './csv.js';
