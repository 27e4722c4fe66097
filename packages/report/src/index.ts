export { type Chunks, saveFile } from './save-file.js';
