import { shareOf, textOf, type Words, wordsUnder } from './words.js';

/** What a line is, going by how its words differ from those below them. */
export type Likeness = 'header' | 'likely header' | 'unclear' | 'row';

/** A number, size, time, date or address, but not a name such as `1K-blocks`. */
const NUMERIC = /^[-+$(]?\d(?:[\d.,:/+-]*\d)?[a-z%)]{0,3}$/i;
/** A path, or an address with a mask or in hexadecimal. No column is named so. */
const LOCATION = /^(?:[.~]?\/.|\d+(?:\.\d+){3}|[\da-f]{2}(?::[\da-f]{2}){5})/i;
const YEAR = /^(?:19|20)\d\d$/;

const isNumeric = (text: string) => NUMERIC.test(text);

/** A word with each run of capitals, small letters or digits reduced to one. */
const shapeOf = (text: string) =>
  text
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/[\p{Ll}\p{Lo}]+/gu, 'a')
    .replace(/\d+/g, '9');

type Sign = 'heads numbers' | 'other shape' | 'value' | 'repeated' | undefined;

function compare(word: string, below: readonly string[]): Sign {
  if (below.length === 0) return undefined;
  const headsNumbers = shareOf(below, isNumeric) > 0.5;
  const shapes = new Set(below.map(shapeOf));
  if (headsNumbers && isNumeric(word)) {
    const isYear = YEAR.test(word) && !below.some((text) => text.length === 4);
    const isOdd = below.length > 1 && shapes.size === 1 && !shapes.has(shapeOf(word));
    return isYear || isOdd ? 'other shape' : 'value';
  }
  if (LOCATION.test(word) && below.some((text) => LOCATION.test(text))) return 'value';
  if (below.includes(word)) return 'repeated';
  if (headsNumbers && /\p{L}/u.test(word)) return 'heads numbers';
  return shapes.has(shapeOf(word)) ? undefined : 'other shape';
}

/** Whether a label is followed by rising numbers, which may well name columns: `size  10  20  50`. */
function isScale([label = '', ...rest]: readonly string[]): boolean {
  const numbers = rest.map(Number.parseFloat);
  const rises = numbers.slice(1).every((number, at) => number > numbers[at]!);
  return !isNumeric(label) && numbers.length > 1 && rises;
}

export function likenessOf(line: Words, rows: readonly Words[]): Likeness {
  const texts = line.map(textOf);
  const under = rows.map((row) => wordsUnder(line, row));
  const signs = texts.map((text, at) =>
    compare(text, under.map((row) => textOf(row[at]![0])).filter(Boolean)),
  );
  const count = (wanted: Sign) => signs.filter((sign) => sign === wanted).length;
  const leavesCorner = rows.length > 0 && rows.every(([first]) => first!.end < line[0]!.start);
  const alike = count('value') + count('repeated');
  const unlike = 2 * count('heads numbers') + count('other shape') / 2;
  if (rows.length === 0 && texts.filter(isNumeric).length > 1 && !isScale(texts)) return 'row';
  if (leavesCorner) return count('heads numbers') === texts.length ? 'header' : 'likely header';
  if (alike > unlike && (count('value') > 0 || alike > 1) && !isScale(texts)) return 'row';
  if (rows.length > 0 && alike >= unlike) return 'unclear';
  return count('heads numbers') > 0 && alike === 0 ? 'header' : 'likely header';
}
