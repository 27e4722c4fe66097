import { type Context, createContext, Script } from 'node:vm';
import type { Sheet } from './sheet.js';

/** How long a regular expression may take over one batch of rows, or over one screen. */
const TIME_LIMIT_MS = 1_000;

/** A regular expression was too slow, or too large for the engine. */
export class PatternFailure extends Error {
  constructor(
    readonly pattern: Pattern,
    fault: 'slow' | 'large',
  ) {
    super(`Too ${fault}, and stopped: ${pattern.text}`);
  }
}

/** Text or a regular expression to look for. It ignores case unless it has a capital. */
export class Pattern {
  readonly regex: RegExp;
  #timer: { readonly script: Script; readonly context: Context } | undefined;

  /** Throws a `SyntaxError` for a faulty expression. */
  constructor(
    readonly text: string,
    private readonly isRegex: boolean,
  ) {
    const source = isRegex ? text : text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    const letters = source.replace(/\\[^p]/g, '');
    const flags = letters === letters.toLowerCase() ? 'gi' : 'g';
    try {
      this.regex = new RegExp(source, `${flags}u`);
    } catch {
      // Unicode mode refuses needless escapes such as `\-`, which other tools take.
      this.regex = new RegExp(source, flags);
    }
  }

  /** Those of the rows that have a match in one of the columns. */
  select(sheet: Sheet, rows: readonly number[], columns: readonly number[]): number[] {
    const texts = rows.map((row) => columns.map((column) => sheet.plainText(row, column)));
    return this.timed(() => rows.filter((_, at) => texts[at]!.some((text) => this.test(text))));
  }

  test(text: string): boolean {
    return text.search(this.regex) >= 0;
  }

  /** Runs a function that uses the pattern. Only a script's timeout can stop one that backtracks. */
  timed<Result>(run: () => Result): Result {
    if (!this.isRegex) return run();
    this.#timer ??= { script: new Script('run()'), context: createContext() };
    const { script, context } = this.#timer;
    try {
      return script.runInContext(Object.assign(context, { run }), { timeout: TIME_LIMIT_MS });
    } catch (error) {
      const timedOut = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      if (timedOut) throw new PatternFailure(this, 'slow');
      // An expression is compiled when it is first used, and may only then overflow the stack.
      const overflowed = error instanceof RangeError || error instanceof SyntaxError;
      throw overflowed ? new PatternFailure(this, 'large') : error;
    }
  }
}
