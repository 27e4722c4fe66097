export { cell, row, TableError } from '@tablewright/core';
export type { Aligner, Alignment } from './align.js';
export { AsciiTable, type AsciiTableSettings } from './ascii-table.js';
export type { Designs, RowDesign, RuleDesign } from './designs.js';
export type { AsciitableOptions } from './layout.js';
export { asciitable } from './renderer.js';
