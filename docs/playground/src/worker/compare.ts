import type { Renderer } from '@tablewright/core';
import { htmlPage } from '@tablewright/html';
import { tryRenderer } from '../../../../packages/cli/src/compare/try-renderer.js';
import { borderPlugin } from '../plugin.js';
import type { Comparison, Failure, Rendering, RenderRequest } from '../types.js';
import type { Input } from './input.js';
import { drawOutput } from './screen.js';

export type AnyRenderer = Renderer<object, Rendering['output']>;

/** The formats that tell numbers from text. */
const TYPED = ['json', 'xlsx'];

export const failureOf = (error: unknown): Failure => ({
  error: error instanceof Error ? error.message : String(error),
});

/** Those options for fitting that a renderer for terminals has. */
function optionsFor(
  { name, optionNames, extensions }: AnyRenderer,
  { width, gridOptions }: RenderRequest,
) {
  const fitting = Object.entries({ maxWidth: width, tooWide: 'auto' }).filter(
    ([option]) => extensions.length === 0 && optionNames.includes(option),
  );
  return { ...Object.fromEntries(fitting), ...(name === 'grid' && gridOptions) };
}

function render(renderer: AnyRenderer, input: Input, request: RenderRequest): Rendering {
  const options = optionsFor(renderer, request);
  const typed = TYPED.includes(renderer.name) ? input.typed : undefined;
  const { output, losses } = tryRenderer(renderer, typed ?? input.preview, options, request.width);
  const isText = typeof output === 'string';
  return {
    options,
    output,
    isTyped: Boolean(typed),
    losses: [...new Set(losses.map(({ effect }) => effect))],
    page: isText && renderer.extensions.includes('.html') ? htmlPage(output) : undefined,
    ...(isText && drawOutput(output)),
  };
}

export function compare(
  renderers: readonly AnyRenderer[],
  input: Input,
  request: RenderRequest,
): Comparison {
  const { notices, helpers, preview } = input;
  const renderings = Object.fromEntries(
    renderers.map((renderer) => [renderer.name, render(renderer, input, request)]),
  );
  let border: Comparison['border'];
  try {
    border = render(borderPlugin(request.border), input, request);
  } catch (error) {
    border = failureOf(error);
  }
  const { rowCount, needs, table } = preview;
  return { rowCount, shownCount: table.rows.length, notices, helpers, needs, renderings, border };
}
