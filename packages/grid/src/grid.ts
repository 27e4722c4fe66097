import { withPlainPath } from '@tablewright/core/internal';
import { description } from './description.js';
import { createEngine } from './engine.lazy.js';
import { drawIfPlain } from './plain.js';

/** Terminal tables with every feature: spans, fitting, themes. */
export const grid = import.meta.isBundle
  ? createEngine()
  : withPlainPath(description, drawIfPlain, createEngine);
