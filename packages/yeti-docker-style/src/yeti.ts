import { drawPlain, withPlainPath } from '@tablewright/core/internal';
import { description } from './description.js';
import { createEngine } from './engine.lazy.js';
import { design } from './look.js';

/** Records in borderless columns, like `docker ps`. */
export const yeti = import.meta.isBundle
  ? createEngine()
  : withPlainPath(description, (table, options) => drawPlain(table, design, options), createEngine);
