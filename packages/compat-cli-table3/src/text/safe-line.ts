import { lineWidth, safeLines, TextMeasurer } from '@tablewright/core/internal';

/** A value as one line in which no control acts. */
export function safeLine(value: unknown): string {
  const text = String(value);
  return lineWidth(text) < 0 ? safeLines(text, new TextMeasurer()).join('') : text;
}
