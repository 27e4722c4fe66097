// Set above real use, so that a mistaken size fails at once instead of exhausting memory.

export const colSpan = 1_000;
export const rowSpan = 1_048_576;
export const padding = 1_000;
export const height = 10_000;
export const width = 1_000_000;
export const columns = 100_000;
export const cells = 25_000_000;
export const treeDepth = 200;
export const treeRows = 500_000;
/** Of one row of a frame. */
export const characters = 100_000_000;
