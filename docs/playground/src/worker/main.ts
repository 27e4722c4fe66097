// All reading and rendering happens in a worker, so that a large file cannot freeze the page.
import { loadXlsx } from '@tablewright/xlsx';
import type { RenderRequest, RenderResponse } from '../types.js';
import { type AnyRenderer, compare, failureOf } from './compare.js';
import { type Input, readSource } from './input.js';

declare const self: {
  onmessage: (event: { data: RenderRequest }) => void;
  postMessage(response: RenderResponse): void;
};

export function serve(renderers: AnyRenderer[], wasm: Uint8Array) {
  // If this fails, xlsx reports it as its own loss, and the other renderers still work.
  const loading = loadXlsx(wasm).catch(() => {});
  let current: { sourceId: number; input: Promise<Input> } | undefined;

  self.onmessage = async ({ data: request }) => {
    const { source, sourceId } = request;
    if (current?.sourceId !== sourceId) current = { sourceId, input: readSource(source) };
    try {
      const [input] = await Promise.all([current.input, loading]);
      self.postMessage(compare(renderers, input, request));
    } catch (error) {
      self.postMessage(failureOf(error));
    }
  };
}
