import { formatValue, type Renderer, type StreamInput, type TableInput } from '@tablewright/core';
import type { FixtureSpec, RenderOptions } from './fixtures/fixture.js';
import { fixtureSpecs } from './fixtures/list.js';
import { parsedView, type ReadTable } from './views/parsed.js';
import { screenView } from './views/screen.js';
import { type Evidence, sourceView, type View } from './views/view.js';

export interface CheckOptions<Output = string> {
  /** Parses a file format back. Without it, only the output's source text can be checked. */
  read?(output: Awaited<Output>): ReadTable | Promise<ReadTable>;
  /** Options that the renderer gets for every fixture. */
  options?: RenderOptions;
}

/** The renderer under test, with the means of looking at what it makes. */
export class Harness {
  /** Whether the renderer has been seen to make bytes, not text. */
  makesBytes = false;
  /** The names of the fixtures that the renderer's core is too old for. */
  skipped: readonly string[] = [];

  constructor(
    readonly renderer: Renderer<object, unknown>,
    private readonly settings: CheckOptions<unknown>,
  ) {}

  get isTerminal(): boolean {
    return !this.renderer.extensions?.length;
  }

  get fixtures(): FixtureSpec[] {
    return fixtureSpecs().filter(({ name }) => !this.skipped.includes(name));
  }

  get evidence(): Evidence {
    if (this.settings.read) return 'reading';
    if (this.makesBytes) return 'bytes';
    return this.isTerminal ? 'screen' : 'source';
  }

  async render(input: TableInput, options?: RenderOptions): Promise<unknown> {
    return this.renderer.render(input, { ...this.settings.options, ...options });
  }

  stream(input: StreamInput, options?: RenderOptions): AsyncIterable<unknown> {
    return this.renderer.stream(input, { ...this.settings.options, ...options });
  }

  async viewRendered(input: TableInput, options?: RenderOptions): Promise<View> {
    return this.#view(await this.render(input, options));
  }

  async viewStreamed(input: StreamInput, options?: RenderOptions): Promise<View> {
    const chunks: unknown[] = [];
    for await (const chunk of this.stream(input, options)) chunks.push(chunk);
    if (chunks.every((chunk) => typeof chunk === 'string')) return this.#view(chunks.join(''));
    if (chunks.length === 1) return this.#view(chunks[0]);
    return this.#view(Uint8Array.from(chunks.flatMap((chunk) => [...(chunk as Uint8Array)])));
  }

  async #view(output: unknown): Promise<View> {
    const isText = typeof output === 'string';
    if (!isText && !(output instanceof Uint8Array)) {
      throw new TypeError(
        `the output must be a string or bytes, not ${formatValue(output, 'nothing')}`,
      );
    }
    this.makesBytes = !isText;
    const { read } = this.settings;
    if (read) return parsedView(String(output), await read(output), isText);
    if (isText) return this.isTerminal ? screenView(output) : sourceView(output);
    // Two runs may differ by a timestamp, so bytes have no content to compare.
    const picture = `(${output.length} bytes)`;
    return { ...sourceView(''), evidence: 'bytes', output: String(output), picture };
  }
}
