import { checkOptions } from '@tablewright/core';
import type { PlainDesign } from '@tablewright/core/internal';
import { characterValidators, indentValidator, type TinyOptions } from './options.js';
import { borderFor } from './styles.js';

function prefixOf(indent: number | string = ''): string {
  if (!/^\d+$/.test(String(indent))) return String(indent);
  checkOptions('tiny', { indent: Number(indent) }, { indent: indentValidator });
  return ' '.repeat(Number(indent));
}

export function designFor(options: TinyOptions): PlainDesign {
  const { characters = {}, compact, indent, separateRows } = options;
  checkOptions('tiny: characters', characters, characterValidators);
  return {
    border: borderFor(options),
    padding: compact ? 0 : 1,
    indent: prefixOf(indent),
    separateRows,
  };
}
