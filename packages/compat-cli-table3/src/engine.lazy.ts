export { displayWidth } from '@tablewright/core';
export { render } from './render.js';
