import type { Renderer } from '@tablewright/core';
import { grid } from '@tablewright/grid';

export type AnyRenderer = Renderer<object, unknown>;

/**
 * The renderers that come with the command, by name. All but the default load only when wanted,
 * since loading takes longer than a short run.
 */
export const builtIn: Readonly<Record<string, () => Promise<AnyRenderer>>> = {
  grid: async () => grid,
  tiny: async () => (await import('@tablewright/tiny')).tiny,
  'sprintf-fast': async () => (await import('@tablewright/sprintf-fast')).sprintfFast,
  'asciitable-custom-draw': async () =>
    (await import('@tablewright/asciitable-custom-draw')).asciitable,
  'yeti-docker-style': async () => (await import('@tablewright/yeti-docker-style')).yeti,
  'object-introspection': async () =>
    (await import('@tablewright/object-introspection')).objectIntrospection,
  'term-table': async () => (await import('@tablewright/term-table')).termTable,
  markdown: async () => (await import('@tablewright/markdown')).markdown,
  html: async () => (await import('@tablewright/html')).html,
  csv: async () => (await import('@tablewright/csv')).csv,
  json: async () => (await import('@tablewright/json')).json,
  latex: async () => (await import('@tablewright/latex')).latex,
  xlsx: async () => (await import('./output/workbook.js')).xlsx,
};
