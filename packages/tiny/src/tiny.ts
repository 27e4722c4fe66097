import type { Renderer } from '@tablewright/core';
import { drawPlain, withPlainPath } from '@tablewright/core/internal';
import { description } from './description.js';
import { designFor } from './design.js';
import { createEngine } from './engine.lazy.js';
import type { TinyOptions } from './options.js';

/** Simple ruled tables. */
export const tiny: Renderer<TinyOptions> = import.meta.isBundle
  ? createEngine()
  : withPlainPath(
      description,
      (table, options) => drawPlain(table, designFor(options), options),
      createEngine,
    );
