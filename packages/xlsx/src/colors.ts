import { type Color, colorToHex, type OptionRule, TableError } from '@tablewright/core';
import { library } from './library.js';

/** The colours that Excel knows by name. */
const NAMED: Readonly<Record<string, string>> = {
  black: '#000000',
  blue: '#0000ff',
  brown: '#800000',
  cyan: '#00ffff',
  gray: '#808080',
  green: '#008000',
  lime: '#00ff00',
  magenta: '#ff00ff',
  navy: '#000080',
  orange: '#ff6600',
  pink: '#ffc0cb',
  purple: '#800080',
  red: '#ff0000',
  silver: '#c0c0c0',
  white: '#ffffff',
  yellow: '#ffff00',
};

function lookUp(color: Color): string | undefined {
  const name = String(color).toLowerCase();
  return Object.hasOwn(NAMED, name) ? NAMED[name] : colorToHex(color);
}

export const colorRule: OptionRule = {
  expects: `#rrggbb or one of ${Object.keys(NAMED).join(', ')}`,
  test: (value) => ['string', 'number'].includes(typeof value) && Boolean(lookUp(value as Color)),
};

/** A colour as `RRGGBB`. */
export function digitsOf(color: Color): string {
  const hex = lookUp(color);
  if (hex) return hex.slice(1).toUpperCase();
  throw new TableError('INVALID_OPTION', `Unknown colour "${color}". Use ${colorRule.expects}.`);
}

export const toColor = (color: Color) => library().Color.rgb(Number.parseInt(digitsOf(color), 16));
