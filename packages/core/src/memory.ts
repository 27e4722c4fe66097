import { TableError, type TableErrorCode } from './error.js';

/** Asking for the heap's size is slow, so a small table never does. */
const CHECK_EVERY_BYTES = 8_000_000;
/** Up to this share of the heap, anything goes. The rest is for the collector and the caller. */
const SAFE_SHARE = 0.75;
/** The part of the stated limit that can hold lasting objects. */
const LASTING_SHARE = 0.9;

/** A generous guess at what one cell or line holds. */
export const CELL_BYTES = 200;
/** The same for a row whose cells have not been counted. */
export const ROW_BYTES = 2_000;

/** Is told of about so many more bytes in use, and of those that will be needed at the end. */
export type MemoryGuard = (bytes: number, bytesToCome?: number) => void;

/**
 * For a loop that holds ever more. An engine that runs out of heap aborts the process, so the guard
 * throws shortly before: when the heap is nearly full, and the loop needs more than is left. It does
 * nothing where the heap cannot be seen, as in a browser.
 */
export function memoryGuard(code: TableErrorCode = 'LIMIT_EXCEEDED'): MemoryGuard {
  let told = 0;
  let nextCheck = CHECK_EVERY_BYTES;
  let usedAtFirst: number | undefined;
  return (bytes, bytesToCome = 0) => {
    told += bytes;
    if (told < nextCheck) return;
    nextCheck = told + CHECK_EVERY_BYTES;
    const heap = globalThis.process?.getBuiltinModule?.('v8')?.getHeapStatistics?.();
    if (!heap?.heap_size_limit) return;
    const { used_heap_size: used, heap_size_limit: limit } = heap;
    usedAtFirst ??= used;
    const needed = Math.max(told, used - usedAtFirst) + bytesToCome;
    if (used + bytesToCome > limit * SAFE_SHARE && needed > limit * LASTING_SHARE - used)
      throw new TableError(
        code,
        'The table is too large for the heap. Use stream() with an iterable.',
      );
  };
}

/** Gives a function to call before so many bytes are taken. It throws if the heap lacks them. */
export function memoryReserver(): (bytes: number) => void {
  const guard = memoryGuard();
  return (bytes) => guard(bytes, bytes);
}
