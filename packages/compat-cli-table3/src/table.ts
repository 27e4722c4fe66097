import { displayWidth, render } from './engine.lazy.js';
import type { Table as Rows, TableConstructorOptions } from './index.js';
import { withinLimits } from './limits.js';
import { checkLists, mergeOptions, type Options } from './options.js';
import { drawIfPlain } from './plain.js';
import type { Drawing } from './render.js';
import { tableStyle } from './style.js';

/** The debug messages of every table since the last `Table.reset()`. */
let messages: string[] = [];

function draw(body: readonly unknown[], options: Options): Drawing {
  checkLists(options);
  const style = tableStyle(options);
  const rows = options.head?.length ? [options.head as unknown].concat(body) : body;
  const plain = import.meta.isBundle ? undefined : drawIfPlain(rows, style, options);
  return plain ?? render(rows, style, options);
}

/** cli-table3 leaves the sizes in its options, where programs read them and later tables reuse them. */
function record(sizes: readonly number[], list: unknown[] = []): void {
  if (Object.isExtensible(list)) for (let at = 0; at < sizes.length; at++) list[at] = sizes[at];
}

export class Table extends Array<Rows[number]> {
  declare readonly options: Options;

  static reset = (): void => {
    messages = [];
  };

  constructor(options?: TableConstructorOptions) {
    super();
    const value = mergeOptions(options);
    Object.defineProperty(this, 'options', { value, enumerable: Boolean(value.debug) });
    if (value.debug) Object.defineProperty(this, 'messages', { get: () => messages });
  }

  override toString(): string {
    const { options } = this;
    const drawing = withinLimits(() => draw(this, options));
    record(drawing.widths, options.colWidths);
    record(drawing.heights, options.rowHeights);
    for (const message of drawing.messages) messages.push(message);
    return drawing.text;
  }

  get width(): number {
    return displayWidth(this.toString().split('\n', 1)[0]!);
  }
}
