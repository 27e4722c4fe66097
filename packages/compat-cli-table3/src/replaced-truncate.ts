// Laravel Mix cuts file names at their start by replacing `truncate` in `cli-table3/src/utils`. That
// module and the class are built apart, and for two module systems, so they meet in a global symbol.

export type Truncate = (text: string, width: number, ellipsis?: string) => string;

const REPLACED = Symbol.for('tablewright.cli-table3.truncate');
const shared = globalThis as { [REPLACED]?: Truncate };

/** The function that the program has put in the place of `truncate`, if any. */
export const replacedTruncate = (): Truncate | undefined => shared[REPLACED];

/** Makes an assignment to the object's `truncate` apply to every table. */
export function watchTruncate<Helpers extends { truncate: Truncate }>(helpers: Helpers): Helpers {
  const own = helpers.truncate;
  return Object.defineProperty(helpers, 'truncate', {
    get: () => replacedTruncate() ?? own,
    set(truncate: Truncate) {
      shared[REPLACED] = truncate === own ? undefined : truncate;
    },
  });
}
