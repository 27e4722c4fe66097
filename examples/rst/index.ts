export { read } from './read.js';
export { default } from './rst.js';
