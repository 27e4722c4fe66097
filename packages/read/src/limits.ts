import { TableError } from '@tablewright/core';
import { type MemoryGuard, memoryGuard } from '@tablewright/core/internal';

/** Set far above real use, so that a file that is not a table is refused before memory runs out. */
export const limits = {
  field: { most: 16_000_000, unit: 'characters in a field' },
  record: { most: 250_000_000, unit: 'characters in a record' },
  names: { most: 16_000_000, unit: 'characters in the names of the columns' },
  columns: { most: 20_000, unit: 'columns' },
  depth: { most: 1_000, unit: 'levels of nesting' },
  sparseCells: { most: 5_000_000, unit: 'cells in a table that is almost all blank' },
  unpacked: { most: 50_000_000, unit: 'bytes unpacked from a file a 500th of that size' },
  workbook: { most: 100_000_000, unit: 'bytes in an unpacked workbook' },
  sheetCells: { most: 10_000_000, unit: 'cells in a sheet, counting blank ones' },
  sheetText: { most: 50_000_000, unit: 'characters from a workbook a 500th of that size' },
} as const;

export type Limit = (typeof limits)[keyof typeof limits];

export function overLimit(place: string, { most, unit }: Limit, hint = ''): TableError {
  const message = `${place}: over the limit of ${most.toLocaleString('en')} ${unit}. ${hint}`;
  return new TableError('LIMIT_EXCEEDED', message.trimEnd());
}

/** Real tables unpack to 3 to 30 times their size. gzip allows about 1,000 times. */
const MOST_RATIO = 500;

/** Whether a small file stands for so much that it passes a limit. */
export const isOverExpanded = (size: number, packed: number, { most }: Limit): boolean =>
  size > most && size > packed * MOST_RATIO;

/** A table is almost all blank if it has more cells than this for each character of its text. */
const CELLS_PER_CHARACTER = 20;

/** Refuses a small text that stands for a huge table, as records with ever new keys do. */
export function checkDensity(name: string, cells: number, characters: number): void {
  if (cells > limits.sparseCells.most && cells > characters * CELLS_PER_CHARACTER) {
    throw overLimit(name, limits.sparseCells, 'Do its rows have the same columns?');
  }
}

/** Is told of the bytes that reading comes to hold, and throws before they fill the heap. */
export function guardMemory(name: string): MemoryGuard {
  const spend = memoryGuard();
  return (bytes, bytesToCome) => {
    try {
      spend(bytes, bytesToCome);
    } catch (cause) {
      const message = `${name} is too large to hold in memory. Allow more, as with NODE_OPTIONS=--max-old-space-size=8192.`;
      throw new TableError('LIMIT_EXCEEDED', message, { cause });
    }
  };
}
