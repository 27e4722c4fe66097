import type { Renderer } from '@tablewright/core';
import { joinTable, withPlainPath } from '@tablewright/core/internal';
import { description, type SprintfFastOptions } from './description.js';
import { createEngine } from './engine.lazy.js';
import { openWriter } from './writer.js';

/** The fastest renderer, for plain single-width text that you trust. */
export const sprintfFast: Renderer<SprintfFastOptions> = import.meta.isBundle
  ? createEngine()
  : withPlainPath(
      description,
      (table, { separateRows }) => joinTable(() => openWriter(table, separateRows), table),
      createEngine,
    );
