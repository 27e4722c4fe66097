import { areValid } from '../options.js';
import { readPlainTable } from '../plain/read-table.js';
import type { PlainTable } from '../plain/table.js';
import { describeRenderer, validatorsOf } from './description.js';
import type { CommonOptions, Described, Renderer } from './renderer.js';

/**
 * A renderer that draws plain tables without the model. Other input, wrong options, and a table for
 * which `draw` gives `undefined` go to the engine, the same renderer as `defineRenderer` makes it.
 */
export function withPlainPath<Options extends object>(
  described: Described<Options>,
  draw: (table: PlainTable, options: Options) => string | undefined,
  createEngine: () => Renderer<Options>,
): Renderer<Options> {
  const validators = validatorsOf(described);
  let created: Renderer<Options> | undefined;
  const engine = () => (created ??= createEngine());
  return {
    ...describeRenderer(described),
    render(input, options = {} as Options & CommonOptions) {
      const table =
        areValid(options, validators) && !options.strict
          ? readPlainTable(input, options.nullText ?? described.nullText, described.toHeader)
          : undefined;
      return (table && draw(table, options)) ?? engine().render(input, options);
    },
    stream: (input, options) => engine().stream(input, options),
  };
}
