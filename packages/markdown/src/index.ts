export { cell, row, TableError } from '@tablewright/core';
export { type MarkdownOptions, markdown } from './markdown.js';
