export { cell, row, TableError } from '@tablewright/core';
export { type HtmlOptions, html } from './html.js';
export { type HtmlPageOptions, htmlPage } from './page.js';
