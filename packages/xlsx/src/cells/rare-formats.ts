import type { CellFormat } from './format.js';

// The library has no call for these formats. They pass through it as bits of the font's character
// set, which nothing else uses, and are then moved to where they belong in styles.xml.
const BITS = { outline: 1, shadow: 2, shrink: 4, justifyLast: 8 } as const;

/** The character set that stands for a format's rare settings, or 0 if it has none. */
export function markerOf(format: CellFormat): number {
  let marker = 0;
  for (const [name, bit] of Object.entries(BITS))
    if (format[name as keyof typeof BITS]) marker |= bit;
  return marker;
}

/** Replaces the markers in styles.xml with what they stand for. */
export function placeRareFormats(xml: string): string {
  const markers: number[] = [];
  const withFonts = xml.replace(/<font>.*?<\/font>/gs, (font) => {
    const [charset = '', digits = 0] = /<charset val="(\d+)"\/>/.exec(font) ?? [];
    const marker = Number(digits);
    markers.push(marker);
    const effects =
      (marker & BITS.outline ? '<outline/>' : '') + (marker & BITS.shadow ? '<shadow/>' : '');
    return font.replace(charset, '').replace(/(?=<(u|vertAlign|sz)\b)/, effects);
  });

  return withFonts.replace(
    /<xf ([^>]*?)(?:\/>|>(.*?)<\/xf>)/gs,
    (whole, attributes: string, inner = '') => {
      const marker = markers[Number(/fontId="(\d+)"/.exec(attributes)![1])]!;
      const settings =
        (marker & BITS.shrink ? ' shrinkToFit="1"' : '') +
        (marker & BITS.justifyLast ? ' justifyLastLine="1"' : '');
      if (!settings) return whole;
      const aligned = inner.includes('<alignment') ? inner : `<alignment/>${inner}`;
      const applied = `${attributes.replace(' applyAlignment="1"', '')} applyAlignment="1"`;
      return `<xf ${applied}>${aligned.replace('<alignment', `$&${settings}`)}</xf>`;
    },
  );
}
