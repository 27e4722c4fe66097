export { drawTable } from './draw.js';
export { openStream } from './stream.js';
