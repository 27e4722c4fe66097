import type { Format } from 'wasm-xlsxwriter';
import { toColor } from '../colors.js';
import { toLabel } from '../label.js';
import { library, memberOf } from '../library.js';
import { limits, pastLimit } from '../limits.js';
import type { CellFormat } from './format.js';
import { markerOf } from './rare-formats.js';

/** A format that cells share. What a cell holds may call for a variant of it. */
export interface Style {
  readonly format: CellFormat;
  /** The library's form of the format, or `undefined` for one that changes nothing. */
  readonly handle: Format | undefined;
  readonly numbered: Map<string, Style>;
  wrapped?: Style;
}

/** The formats of one workbook, each made once. */
export class Styles {
  readonly #known = new Map<string, Style>();

  of(format: CellFormat): Style {
    const key = JSON.stringify(format);
    let style = this.#known.get(key);
    if (style) return style;
    if (this.#known.size === limits.formats) {
      throw pastLimit('There are too many different formats', limits.formats, 'Use fewer colours');
    }
    style = { format, handle: key === '{}' ? undefined : toHandle(format), numbered: new Map() };
    this.#known.set(key, style);
    return style;
  }

  withNumberFormat(style: Style, numberFormat: string): Style {
    let variant = style.numbered.get(numberFormat);
    if (!variant) {
      variant = this.of({ ...style.format, numberFormat });
      style.numbered.set(numberFormat, variant);
    }
    return variant;
  }

  withWrap(style: Style): Style {
    style.wrapped ??= this.of({ ...style.format, wrap: true });
    return style.wrapped;
  }
}

const VALIGNS = {
  top: 'Top',
  middle: 'VerticalCenter',
  bottom: 'Bottom',
  justify: 'VerticalJustify',
  distributed: 'VerticalDistributed',
} as const;

function toHandle(format: CellFormat): Format {
  const { Format, FormatAlign, FormatBorder, FormatPattern, FormatScript, FormatUnderline } =
    library();
  const { font, size, color, underline, script, align, valign, background, patternColor } = format;
  const handle = new Format();

  if (font) handle.setFontName(toLabel(font));
  if (size) handle.setFontSize(size);
  if (color !== undefined) handle.setFontColor(toColor(color));
  if (format.bold) handle.setBold();
  if (format.italic) handle.setItalic();
  if (format.strikethrough) handle.setFontStrikethrough();
  if (underline)
    handle.setUnderline(FormatUnderline[underline === true ? 'Single' : memberOf(underline)]);
  if (script) handle.setFontScript(FormatScript[memberOf(script)]);
  if (markerOf(format)) handle.setFontCharset(markerOf(format));

  if (format.numberFormat) handle.setNumFormat(toLabel(format.numberFormat));
  if (format.locked === false) handle.setUnlocked();
  if (format.hidden) handle.setHidden();

  if (align) handle.setAlign(FormatAlign[memberOf(align)]);
  if (valign) handle.setAlign(FormatAlign[VALIGNS[valign]]);
  if (format.rotation) handle.setRotation(format.rotation);
  if (format.indent) handle.setIndent(format.indent);
  if (format.wrap) handle.setTextWrap();

  if (format.pattern) handle.setPattern(FormatPattern[memberOf(format.pattern)]);
  if (background !== undefined) handle.setBackgroundColor(toColor(background));
  if (patternColor !== undefined) handle.setForegroundColor(toColor(patternColor));

  for (const side of ['Top', 'Bottom', 'Left', 'Right'] as const) {
    const line = format[`border${side}`] ?? format.border;
    const ink = format[`border${side}Color`] ?? format.borderColor;
    if (line) handle[`setBorder${side}`](FormatBorder[memberOf(line)]);
    if (ink !== undefined) handle[`setBorder${side}Color`](toColor(ink));
  }
  return handle;
}
