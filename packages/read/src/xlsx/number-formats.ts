import type { Archive } from './archive.js';
import { type DateStyle, dateText } from './dates.js';

/** Gives the text of a number that stands for a date, a time or a code. Other numbers have none. */
export type NumberFormat = ((value: number) => string | undefined) | undefined;

type Numfmt = typeof import('numfmt');

/** Excel allows no longer. */
const LONGEST_CODE = 255;
/** Zeros and separators, as for a postcode or `000-00-0000`, perhaps after a locale. */
const ZERO_PADDED = /^(?:\[\$-\w+\])?0(?:(?:\\?[- ])?0)+(?:_.)?(?:;@)?$/;

const isWithin = (id: number, first: number, last: number) => id >= first && id <= last;

/** The formats that a file may use by number alone. Those from 27 are East Asian, and from 71 Thai. */
function builtInStyle(id: number): DateStyle | undefined {
  if (id === 46 || id === 79) return { kind: 'duration' };
  if (id === 47 || id === 80) return { kind: 'time', showsMilliseconds: true };
  if ([18, 19, 20, 21, 32, 33, 45, 75, 76, 78].includes(id)) return { kind: 'time' };
  const isDate =
    isWithin(id, 14, 22) || isWithin(id, 27, 36) || isWithin(id, 50, 58) || isWithin(id, 71, 81);
  return isDate ? { kind: 'date' } : undefined;
}

function styleOf(code: string, numfmt: Numfmt): DateStyle | undefined {
  // LibreOffice writes both of these, which Excel, and so numfmt, would refuse.
  const usual = code.replace(/(s\.000)0+/gi, '$1').replace(/\[NatNum[^\]]*\]/gi, '');
  if (!numfmt.isValidFormat(usual) || !numfmt.isDateFormat(usual)) return undefined;
  const tokens = numfmt.tokenize(usual);
  const showsMilliseconds = tokens.some(({ type }) => type === numfmt.TOKEN_ZERO);
  if (tokens.some(({ type }) => type === numfmt.TOKEN_DURATION))
    return { kind: 'duration', showsMilliseconds };
  const isTime = numfmt.getFormatInfo(usual).type === 'time';
  return { kind: isTime ? 'time' : 'date', showsMilliseconds };
}

async function formatOf(id: number, code: string | undefined, is1904: boolean) {
  const asDate = (style: DateStyle | undefined): NumberFormat =>
    style && ((value) => dateText(value, style, is1904));
  if (code === undefined) return asDate(builtInStyle(id));
  if (code.length > LONGEST_CODE || /^general$/i.test(code)) return undefined;
  const numfmt = await import('numfmt');
  if (!ZERO_PADDED.test(code)) return asDate(styleOf(code, numfmt));
  return (value: number) =>
    Number.isSafeInteger(value) && value >= 0 ? numfmt.format(code, value).trim() : undefined;
}

/** The format of each cell style. One that the file defines comes before one built in, whatever its id. */
export async function readNumberFormats(
  archive: Archive,
  path: string,
  is1904: boolean,
): Promise<NumberFormat[]> {
  const codes = new Map<number, string | undefined>();
  const namedStyleIds: number[] = [];
  const cellStyleIds: number[] = [];
  let list = '';
  await archive.parse(path, {
    open(name, { numFmtId, formatCode, xfId }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) list = name;
      if (name === 'numFmt' && list === 'numFmts') codes.set(Number(numFmtId), formatCode);
      if (name !== 'xf') return;
      const id = Number(numFmtId ?? namedStyleIds[Number(xfId)] ?? 0);
      (list === 'cellXfs' ? cellStyleIds : namedStyleIds).push(id);
    },
  });
  const formats = new Map<number, NumberFormat>();
  for (const id of new Set(cellStyleIds))
    formats.set(id, await formatOf(id, codes.get(id), is1904));
  return cellStyleIds.map((id) => formats.get(id));
}
