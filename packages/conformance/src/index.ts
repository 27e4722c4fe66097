export { type GenerateRowsOptions, generateRows } from './sample/generate-rows.js';
