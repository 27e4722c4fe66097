import { type Color, colorParameter } from './color.js';
import { closerOf, codeOf, LINK_END, mapParameters, parametersOf, RESET } from './escapes.js';
import { terminalLink } from './link.js';

export interface Style {
  color?: Color;
  background?: Color;
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  inverse?: boolean;
}

const FLAGS = { bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7, strikethrough: 9 } as const;

/**
 * The escape sequence that starts a style; empty for one that changes nothing, or without `color`.
 * An unknown colour may be meant for another format, so it is an error only if drawn or `strict`.
 */
export function openStyle(
  style: Style | undefined,
  { color = true, strict }: { color?: boolean; strict?: boolean } = {},
): string {
  if (!style || !(color || strict)) return '';
  const parameters: (string | number)[] = [];
  for (const flag in FLAGS) {
    if (style[flag as keyof typeof FLAGS]) parameters.push(FLAGS[flag as keyof typeof FLAGS]);
  }
  if (style.color !== undefined) parameters.push(colorParameter(style.color, 30));
  if (style.background !== undefined) parameters.push(colorParameter(style.background, 40));
  return color && parameters.length > 0 ? `\x1b[${parameters.join(';')}m` : '';
}

/** A line in a style. Whatever of it the line's own sequences switch off is switched on again. */
export function inStyle(line: string, opening: string): string {
  if (!opening || !line) return line;
  return opening + (line.includes('\x1b') ? resume(line, parametersOf(opening)) : line) + RESET;
}

function resume(line: string, style: readonly string[]): string {
  return mapParameters(line, (parameter) => {
    const code = codeOf(parameter);
    const ended = style.filter((own) => code === 0 || code === closerOf(codeOf(own)));
    return ended.length > 0 ? `${parameter}m\x1b[${ended.join(';')}` : parameter;
  });
}

/** A line in a style, for text outside a frame. */
export function styleText(line: string, style: Style | undefined): string {
  return inStyle(line, openStyle(style));
}

/** A line as an OSC 8 link, unless the URL is that of a script. */
export function inLink(line: string, url: string): string {
  const link = line && terminalLink(url);
  return link ? `\x1b]8;;${link}\x1b\\${line}${LINK_END}` : line;
}
