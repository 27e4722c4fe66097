import { cutAt } from '../text/cut-at.js';
import { cellsByPlace } from './cells.js';
import { withSpaces } from './columns.js';
import { shareOf, textOf, type Words, wordsOf } from './words.js';

const runsOver = (words: Words, position: number) =>
  words.some(({ start, end }) => start < position && end > position);

/**
 * Cuts lines where the user says that columns begin. A word is cut only in the header, or if most
 * rows have one there, as fixed-width records do. Otherwise it is a value too wide for its column.
 */
export function cutterAt(columnStarts: readonly number[], rows: readonly Words[]) {
  const places = columnStarts.map((start) => start - 1).filter((place) => place > 0);
  const isTight = (place: number) => shareOf(rows, (row) => runsOver(row, place)) > 0.5;
  const hasGaps = !places.some(isTight);
  const isPushed = (words: Words) => hasGaps && places.some((place) => runsOver(words, place));
  const columns = withSpaces(
    [0, ...places].map((start, at) => ({ start, end: (places[at] ?? Infinity) - 1 })),
    rows.filter((row) => !isPushed(row)),
  );
  return (line: string, isHeader: boolean): string[] => {
    const words = wordsOf(line);
    if (!isHeader && isPushed(words)) return cellsByPlace(words, columns).map(textOf);
    return cutAt(line, places).map((text) => text.trim());
  };
}
