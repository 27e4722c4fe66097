import type { Renderer } from '@tablewright/core';
import { drawPlain, withPlainPath } from '@tablewright/core/internal';
import { description, type YetiOptions } from './description.js';
import { createEngine } from './engine.lazy.js';
import { design } from './look.js';

/** Records in borderless columns, like `docker ps`. */
export const yeti: Renderer<YetiOptions> = import.meta.isBundle
  ? createEngine()
  : withPlainPath(description, (table, options) => drawPlain(table, design, options), createEngine);
