import { checkOptions, is } from '@tablewright/core';
import type { BorderConfig, BorderUserConfig } from './api.js';

/** The parts of a border, in the order of the characters in each template. */
export const BORDER_PARTS = [
  ...['topBody', 'topJoin', 'topLeft', 'topRight'],
  ...['bottomBody', 'bottomJoin', 'bottomLeft', 'bottomRight'],
  ...['bodyLeft', 'bodyRight', 'bodyJoin', 'headerJoin'],
  ...['joinBody', 'joinLeft', 'joinRight', 'joinJoin'],
  ...['joinMiddleDown', 'joinMiddleUp', 'joinMiddleLeft', 'joinMiddleRight'],
];

const TEMPLATES: Readonly<Record<string, readonly string[]>> = {
  honeywell: ['═╤╔╗', '═╧╚╝', '║║│┬', '─╟╢┼', '┬┴┤├'],
  norc: ['─┬┌┐', '─┴└┘', '│││┬', '─├┤┼', '┬┴┤├'],
  ramac: ['-+++', '-+++', '|||+', '-|||', '++++'],
  void: [],
};

/** The characters of a ready-made border: `honeywell`, `norc`, `ramac` or `void`. */
export function getBorderCharacters(name: string): BorderConfig {
  const validators = { name: is.oneOf(...Object.keys(TEMPLATES)) };
  checkOptions('getBorderCharacters', { name: name ?? null }, validators);
  return charactersOf(name);
}

function charactersOf(name: string): BorderConfig {
  const characters = TEMPLATES[name]!.join('');
  return Object.fromEntries(
    BORDER_PARTS.map((part, at) => [part, characters.charAt(at)]),
  ) as BorderConfig;
}

/** The border with its defaults. A part given as `undefined` is empty, unless it fills a line. */
export function completeBorder(given: BorderUserConfig = {}): BorderConfig {
  const border: Record<string, string> = charactersOf('honeywell');
  for (const [part, text] of Object.entries(given))
    border[part] = text ?? (part.endsWith('Body') ? border[part]! : '');
  return border as BorderConfig;
}
