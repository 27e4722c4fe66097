import { dataOf, isCell } from '../input/brands.js';
import type { RowSource } from '../input/table.js';
import * as limits from '../limits.js';
import { memoryGuard, ROW_BYTES } from '../memory.js';
import { CELL } from '../plain/brands.js';

/** Takes rows from a sync or async iterable in batches, never reading more than a batch ahead. */
export class RowBatches {
  /** The source has no more rows. */
  done = false;

  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>;
  #pending: Promise<IteratorResult<unknown>> | undefined;
  #failure: { readonly error: unknown } | undefined;

  constructor(source: RowSource) {
    this.#iterator =
      Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }

  /**
   * Up to `size` rows, or those that came within `timeout` milliseconds of the first. A batch runs
   * on while a row span is open. If the source fails, the rows before the failure come first.
   */
  take(size: number, timeout = Infinity): Promise<unknown[]> {
    if (this.#failure) return Promise.reject(this.#failure.error);
    return new Promise((resolve, reject) => {
      const rows: unknown[] = [];
      const guard = memoryGuard();
      let spanned = 0;
      let late = false;
      let closed = false;
      let timer: ReturnType<typeof setTimeout> | undefined;
      const close = () => {
        closed = true;
        clearTimeout(timer);
        resolve(rows);
      };
      const expire = () => {
        late = true;
        if (spanned === 0) close();
      };
      const fill = async () => {
        while (spanned > 0 || (rows.length < size && !late)) {
          let step = this.#pending ?? this.#iterator.next();
          if ('then' in step) {
            if (rows.length > 0 && timeout < Infinity) timer ??= setTimeout(expire, timeout);
            this.#pending = step;
            step = await step;
            // The batch has left without this row, so it stays pending for the next.
            if (closed) return;
            this.#pending = undefined;
          }
          this.done = Boolean(step.done);
          if (step.done) break;
          rows.push(step.value);
          guard(ROW_BYTES);
          spanned = Math.max(spanned, rowSpanOf(step.value)) - 1;
        }
        close();
      };
      fill().catch((error: unknown) => {
        this.#failure = { error };
        if (rows.length > 0) close();
        else reject(error);
      });
    });
  }

  /** All the rows that are left. A source that fails throws here. */
  async takeAll(): Promise<unknown[]> {
    const rows = await this.take(limits.cells + 1);
    if (this.#failure) throw this.#failure.error;
    return rows;
  }

  /** Lets go of a source that was not read to its end. */
  async release(): Promise<void> {
    if (this.done || this.#failure) return;
    const closing = Promise.resolve(this.#iterator.return?.());
    // A source that is still waiting for its next row cannot close until that row comes.
    if (this.#pending) closing.catch(() => {});
    else await closing;
  }
}

function rowSpanOf(row: unknown): number {
  const data = dataOf(row);
  let span = 1;
  if (typeof data !== 'object' || data === null) return span;
  try {
    for (const value of Array.isArray(data) ? data : Object.values(data)) {
      if (isCell(value)) span = Math.max(span, value[CELL].rowSpan ?? 1);
    }
  } catch {
    // A getter that throws is shown in its cell when the row is read.
  }
  return span;
}
