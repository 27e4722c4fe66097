import { type Color, colorToHex, type Style } from '@tablewright/core';

/** A name, a hex code, or a colour function of plain numbers. None can end a declaration or load a URL. */
const CSS_COLOR =
  /^(?:[a-z]+|#[\da-f]{3,8}|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([-\w\s.,%/+]+\))$/i;
const SEE_THROUGH = /^(?:transparent|currentcolor|inherit|#.{4}|#.{8})$|\/|,.*,.*,/i;

/** A colour as CSS, or `undefined` if it is none. */
function toCss(color: Color | undefined, use: 'text' | 'background'): string | undefined {
  if (color === undefined) return undefined;
  const css =
    typeof color === 'string' && CSS_COLOR.test(color) && !/^bright/i.test(color)
      ? color
      : undefined;
  // Core's shades of red, blue and so on are easier to read as text, on a light or a dark page.
  const shaded = use === 'text' && css?.toLowerCase() !== 'white';
  return shaded ? (colorToHex(color) ?? css) : (css ?? colorToHex(color));
}

/** Black or white, whichever reads better on a background, as the page's own colour may not. */
const contrastTo = (background: string) => `lch(from ${background} calc((50 - l) * 999) 0 0)`;

/** The CSS declarations of a style. */
export function styleDeclarations(style: Style): string[] {
  let color = toCss(style.color, 'text');
  let background = toCss(style.background, 'background');
  if (style.inverse) [color, background] = [background ?? 'Canvas', color ?? 'CanvasText'];
  if (background && !SEE_THROUGH.test(background)) color ??= contrastTo(background);
  const lines = [style.underline && 'underline', style.strikethrough && 'line-through'].filter(
    Boolean,
  );
  return [
    color && `color:${color}`,
    background && `background:${background}`,
    style.bold !== undefined && `font-weight:${style.bold ? 'bold' : 'normal'}`,
    style.dim && 'opacity:.65',
    style.italic && 'font-style:italic',
    lines.length > 0 && `text-decoration:${lines.join(' ')}`,
  ].filter((declaration) => typeof declaration === 'string');
}
