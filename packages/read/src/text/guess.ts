import type { Origin } from '../messages.js';
import { fromBinaryString, toBinaryString } from '../source/bytes.js';
import { BEYOND_ASCII, decodeWestern, loadDecoders, WESTERN } from './code-pages.js';

/** Code pages that the detector does not know, or overlooks in a short text. */
const UNDETECTED = ['windows-1250', 'windows-1251', 'windows-1253', 'cp850', 'macintosh'];

/** Windows extends these standard code pages, and its files use the extensions. */
const supersets: Readonly<Record<string, string>> = {
  'iso-8859-1': WESTERN,
  'iso-8859-9': 'windows-1254',
};

/** In these, a character's second byte may be that of a backslash. */
const DOUBLE_BYTE = ['shift_jis', 'big5', 'gb18030'];
const JSON_STRING = /"(?:[^"\\\n]|\\["\\/bfnrtu]){0,9999}"/g;

/** The likeliest encoding of bytes that are not valid UTF-8. */
export async function guessEncoding(
  bytes: Uint8Array,
  { name, notify, option }: Origin,
): Promise<string> {
  const text = toBinaryString(bytes);
  const found = text.match(BEYOND_ASCII) ?? [];
  const strays = found.filter(({ length }) => length === 1).length;
  if (strays <= found.length / 2) return 'utf-8';

  const encoding = await guessCodePage(text);
  notify(
    `${name} is not UTF-8, and was read as ${encoding}. If that is wrong, use ${option('encoding')}.`,
    'encoding',
  );
  return encoding;
}

async function guessCodePage(text: string): Promise<string> {
  const [{ analyse }, findDecoder] = await Promise.all([import('chardet'), loadDecoders()]);
  // Digits and English column names would drown the few words that tell the language.
  const words = text
    .split(/[\0-\x3f]|(?<![\x80-\xff])@/)
    .filter((word) => /[\x80-\xff]/.test(word));
  const sample = fromBinaryString(words.join(' '));
  const candidates = analyse(sample)
    .map(({ name }) => supersets[name.toLowerCase()] ?? name.toLowerCase())
    .filter((name) => !name.startsWith('utf'));

  // A few words are too little for statistics, so the reading with the fewest oddities wins. The
  // Western code page is by far the commonest, and is forgiven one.
  let ranked = [...new Set([WESTERN, ...candidates, ...UNDETECTED])].filter(findDecoder);
  if (/^\s*[[{]/.test(text) && /[\x81-\xfe]\\/.test(text)) {
    const broken = countBrokenStrings(text);
    const bytes = fromBinaryString(text);
    const mending = [...new Set([...ranked, ...DOUBLE_BYTE])].filter(
      (name) =>
        DOUBLE_BYTE.includes(name) && countBrokenStrings(findDecoder(name)!.write(bytes)) < broken,
    );
    if (mending.length > 0) ranked = mending;
  }
  const faults = ranked.map((name) => {
    const decoder = findDecoder(name)!;
    if (name === WESTERN) return countOddities(decodeWestern(sample, decoder)) - 1;
    return countOddities(decoder.write(sample) + decoder.end());
  });
  return ranked[faults.indexOf(Math.min(...faults))]!;
}

/** How many quotes and backslashes of a JSON text are no part of a sound string. */
const countBrokenStrings = (json: string) =>
  json.replace(JSON_STRING, '').match(/["\\]/g)?.length ?? 0;

/** What real words hardly ever hold, and text in the wrong code page is full of. */
const oddities = () => [
  // Undefined bytes, controls, radicals, half-width kana and pieces of frames.
  /[\ufffd\p{Cc}\p{Co}\u2e80-\u2fff\uff61-\uff9f\u2500-\u259f]/gu,
  // Three accented letters in a row.
  /[À-ɏ](?=[À-ɏ]{2})/gu,
  // A capital beyond ASCII after a small letter.
  /\p{Ll}(?![A-Z])\p{Lu}/gu,
  // A sign inside a word, or an unlikely one beside it.
  /\p{L}(?![ -~´’–—…®™°])[\p{S}\p{P}\p{No}]\p{Script=Latin}|\p{L}[¡¢¤¦¨¬¯±¶¸¹¼-¿‰†‡]/gu,
  // Two scripts in one word.
  /\p{Script=Latin}(?!µ)[^\P{L}\p{Script=Latin}]|(?!µ)[^\P{L}\p{Script=Latin}]\p{Script=Latin}/gu,
  // Greek with a final sigma inside a word, a plain one at its end, or two accents.
  /ς\p{L}|\p{L}σ(?!\p{L})|[άέήίόύώΆΈΉΊΌΎΏ]\p{L}*[άέήίόύώ]|(?<![αεουάέόύ])[ϊϋΐΰ]/gu,
  // A long Greek word in small letters without an accent.
  /(?<!\p{L})[Α-Ωα-ω][α-ω]{4,}(?!\p{L})/gu,
  // Cyrillic with a sign or yery where no consonant comes before it, or a short i after one.
  /(?<![б-джзк-нп-тф-щ])[ьъы]|[б-джзк-нп-тф-щ]й|\p{L}[эђѓќўџ]/giu,
  // Hebrew with a final letter inside a word.
  /[ךםןףץ]\p{L}/gu,
];

function countOddities(text: string): number {
  return oddities().reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
}
