import { displayWidth } from '@tablewright/core';
import { debugLevel, debugMessages } from './debug.js';
import type { Table as Rows, TableConstructorOptions } from './index.js';
import { mergeOptions, type Options } from './options.js';
import { render } from './render.js';

/** The debug messages of every table since the last `Table.reset()`. */
let messages: string[] = [];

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
    const { text, grid } = render(this, this.options);
    for (const message of debugMessages(grid, debugLevel(this.options.debug)))
      messages.push(message);
    return text;
  }

  get width(): number {
    return displayWidth(this.toString().split('\n', 1)[0]!);
  }
}
