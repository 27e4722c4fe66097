import { showControls } from '@tablewright/core';

/** Text for anywhere but a cell. Only cells can hold the characters that XML forbids. */
export function toLabel(text: string): string {
  return showControls(text).replace(/[\ufffe\uffff]/g, '\ufffd');
}
