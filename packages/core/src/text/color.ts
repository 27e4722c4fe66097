import { TableError } from '../error.js';
import { describeValue } from '../value.js';

/** A name such as `red` or `blueBright`, `#rgb`, `#rrggbb`, or a number from 0 to 255. */
export type Color = string | number;

const NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** An index into the terminal's 256 colours, or red, green and blue. */
type ParsedColor = number | readonly number[];

function parseColor(given: Color, isBackground = true): ParsedColor | undefined {
  if (typeof given === 'number') return (given & 255) === given ? given : undefined;
  const color = isBackground ? given.replace(/^bg/, '') : given;
  if (/^gr[ae]y$/i.test(color)) return 8;
  const name = color.toLowerCase().replace(/^bright|bright$/, '');
  if (NAMES.includes(name)) return NAMES.indexOf(name) + (name.length < color.length ? 8 : 0);
  if (!/^#([\da-f]{3}){1,2}$/i.test(color)) return undefined;
  const digits = color.length === 4 ? color.slice(1).replace(/./g, '$&$&') : color.slice(1);
  return digits.match(/../g)!.map((pair) => Number.parseInt(pair, 16));
}

/** The SGR parameter for a colour; `base` is 30 for text and 40 for its background. */
export function colorParameter(color: Color, base: 30 | 40): string {
  const parsed = parseColor(color, base === 40);
  if (parsed === undefined) {
    const choices = `${NAMES.join(', ')}, gray, a bright one such as redBright, #rrggbb, or 0 to 255`;
    throw new TableError(
      'INVALID_OPTION',
      `Unknown colour ${describeValue(color)}. Use ${choices}.`,
    );
  }
  if (typeof parsed !== 'number') return `${base + 8};2;${parsed.join(';')}`;
  return indexedColor(parsed, base);
}

/** The SGR parameter for one of the 256 colours. */
export function indexedColor(index: number, base: number): string {
  return index >= 16 ? `${base + 8};5;${index}` : `${base + (index < 8 ? index : index + 52)}`;
}

/** The 16 named colours, in shades that read on paper and on a screen. */
const SHADES =
  '000000 cd3131 0d8c4f b58900 2472c8 bc3fbc 1190b0 e5e5e5 767676 f14c4c 23c17b e5c510 3b8eea d670d6 29b8db ffffff';

/** A colour as `#rrggbb`, for file formats, or `undefined` if it is not one of ours. */
export function colorToHex(color: Color): string | undefined {
  const parsed = parseColor(color);
  if (parsed === undefined) return undefined;
  if (typeof parsed === 'number' && parsed < 16) return `#${SHADES.split(' ')[parsed]}`;
  const channels = typeof parsed === 'number' ? paletteChannels(parsed) : parsed;
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Colours 16 to 231 are a 6×6×6 cube, and the rest a ramp of greys. */
export function paletteChannels(index: number): number[] {
  if (index >= 232) return Array(3).fill(8 + (index - 232) * 10);
  return [36, 6, 1]
    .map((place) => Math.floor((index - 16) / place) % 6)
    .map((step) => step && 55 + step * 40);
}

/** Whether white reads better than black on a background, given as six hexadecimal digits. */
export function isDarkHex(hex: string): boolean {
  const [red, green, blue] = hex.match(/\w\w/g)!.map((pair) => Number.parseInt(pair, 16));
  return 0.299 * red! + 0.587 * green! + 0.114 * blue! < 128;
}
