import type { StreamUserConfig, WritableStream } from './api.js';
import { openStream } from './engine.lazy.js';

export type * from './api.js';
export { getBorderCharacters } from './borders.js';
export { table } from './table.js';

/** Prints a table to standard output a row at a time. After each row, the table is complete. */
export function createStream(config: StreamUserConfig): WritableStream {
  return openStream(config);
}
