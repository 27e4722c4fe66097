import { formatValue } from '../value.js';
import { needsModel } from './brands.js';

/** How many values at the start of a row are strings. */
export function leadingStrings(values: readonly unknown[]): number {
  let count = 0;
  while (count < values.length && typeof values[count] === 'string') count++;
  return count;
}

/** The texts of a row, unless it has a `cell()` or a `total()`. A row of strings is its own texts, uncopied. */
export function plainTexts(
  values: readonly unknown[],
  nullText: string,
): readonly string[] | undefined {
  let at = leadingStrings(values);
  if (at === values.length) return values as readonly string[];
  const texts = values.slice();
  for (; at < values.length; at++) {
    const value = values[at];
    if (needsModel(value)) return undefined;
    texts[at] = formatValue(value, nullText);
  }
  return texts as string[];
}
