/** A string in one piece. A concatenation is a rope, to be walked again wherever it is appended. */
export const flat = (...pieces: string[]) => pieces.join('');

/** Longer runs of padding are not kept for reuse, since all of them together could fill the heap. */
export const MAX_KEPT_PADDING = 256;

/** All that stands between two texts, apart from the spaces that align them. */
interface Separator {
  readonly text: string;
  /** The same with those spaces, by how many stand before it and then how many after. */
  readonly padded: string[][];
}

/**
 * Draws one line. The widths of its texts are in `used`, from `first` on; left out, they are the
 * texts' lengths. A text that is wider than its column pushes the rest of the line out.
 */
export type RowDrawer = (
  texts: readonly string[],
  used?: ArrayLike<number>,
  first?: number,
) => string;

/**
 * `separators` are what stands before each column, and then after the last. Each cell costs two
 * appends: its text, and a ready-made string of all the padding and border after it. Those two are
 * joined first, which measures faster than joining a text to the string before it.
 */
export function rowDrawer(
  columns: readonly { readonly align?: string }[],
  widths: readonly number[],
  separators: readonly string[],
  padsEnd = true,
): RowDrawer {
  const count = columns.length;
  /** So many halves of a column's spare room go before its text. */
  const halves = columns.map(({ align }) => (align === 'right' ? 2 : align === 'center' ? 1 : 0));
  const between = separators.map((text): Separator => ({ text, padded: [] }));

  return (texts, used, first = 0) => {
    let line = '';
    let text = '';
    let trail = 0;
    for (let at = 0; at < count; at++) {
      const next = texts[at] ?? '';
      const gap = Math.max(0, widths[at]! - (used ? used[first + at]! : next.length));
      const lead = (gap * halves[at]!) >> 1;
      const separator = withSpaces(between[at]!, trail, lead);
      line = at === 0 ? separator : line + (text + separator);
      text = next;
      trail = gap - lead;
    }
    return line + (text + withSpaces(between[count]!, padsEnd ? trail : 0, 0));
  };
}

const withSpaces = (separator: Separator, before: number, after: number) =>
  separator.padded[before]?.[after] ?? addSpaces(separator, before, after);

function addSpaces({ text, padded }: Separator, before: number, after: number): string {
  if (before + after >= MAX_KEPT_PADDING) return ' '.repeat(before) + text + ' '.repeat(after);
  padded[before] ??= [];
  padded[before][after] = flat(' '.repeat(before), text, ' '.repeat(after));
  return padded[before][after];
}
