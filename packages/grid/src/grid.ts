import type { Renderer } from '@tablewright/core';
import { withPlainPath } from '@tablewright/core/internal';
import { description } from './description.js';
import { createEngine } from './engine.lazy.js';
import type { GridOptions } from './options.js';
import { drawIfPlain } from './plain.js';

/** Terminal tables with every feature: spans, fitting, themes. */
export const grid: Renderer<GridOptions> = import.meta.isBundle
  ? createEngine()
  : withPlainPath(description, drawIfPlain, createEngine);
