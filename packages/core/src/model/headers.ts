import type { Section } from './model.js';

/** Each column's header. Several rows are joined, and a span heads all the columns that it covers. */
export function headersOf({ texts, values }: Section, count: number): string[] {
  let left: string[] = [];
  return Array.from({ length: count }, (_, column) => {
    const parts: string[] = [];
    // Only the upper rows group columns, and only until this column has a text of its own.
    let isCovered = true;
    texts.forEach((row, index) => {
      isCovered &&= index < texts.length - 1 && !(column in values[index]!) && !row[column];
      parts.push(isCovered ? (left[index] ?? '') : row[column]!);
    });
    left = parts;
    return parts.filter(Boolean).join(' ');
  });
}
