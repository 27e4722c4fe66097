import { alignedDialect } from '../aligned/dialect.js';
import type { ReadOptions } from '../options.js';
import type { Delimited, Dialect, Sample } from './dialect.js';
import { framedDialect } from './framed.js';
import { visible } from './line-parser.js';

/** In the order that settles a tie: a tab or semicolon on every line is hardly ever text. */
export const USUAL_DELIMITERS = ['\t', ';', ',', '|'];
/** Unlike colons and spaces, these seldom stand in every line of a file by chance. */
export const RARE_SIGNS = ['\x1f', '\x01', '¦', '§', '#', '~', '^'];
const RARE_DELIMITERS = [...RARE_SIGNS, '::', ':', ' '];
const USUAL = /[\t;,|]/;

const SAMPLE_LINES = 100;

/** The ways of quoting that the text gives any reason to try, the standard one first. */
export function quotings(text: string, delimiter: string, given: ReadOptions): Delimited[] {
  const opened = (quote: string) =>
    ['\n', delimiter, `${delimiter} `].reduce(
      (sum, before) => sum + text.split(before + quote).length - 1,
      Number(text[0] === quote),
    );
  const quotes = given.quote === undefined ? ['"'] : [given.quote || ''];
  if (given.quote === undefined) {
    if (text.includes("'") && opened("'") > opened('"')) quotes.push("'");
    // Tab-separated files often know no quoting, and then a field may begin with a quote.
    if (delimiter === '\t' && !given.escape && text.includes('"')) quotes.push('');
  }
  return quotes.flatMap((quote) => {
    const escapes = [given.escape ?? 'double'];
    if (!given.escape && quote && text.includes(`\\${quote}`)) escapes.push('backslash');
    return escapes.map((style) => ({
      kind: 'delimited',
      delimiter,
      quote,
      escape: style,
      padded: false,
    }));
  });
}

function linesOf({ text, isWhole }: Sample, { comment }: ReadOptions): string[] {
  const lines = text.split(/\r\n?|\n/, SAMPLE_LINES);
  if (!isWhole && lines.length > 1) lines.pop();
  return lines.map((line) => visible(line, comment));
}

/** The dialects that most files have, or those that the options leave open. */
export function usualDialects(sample: Sample, given: ReadOptions): Dialect[] {
  const { text } = sample;
  if (given.from === 'aligned') return alignedDialects(linesOf(sample, given), given);
  const mayBeFramed = (given.delimiter ?? '|') === '|' && /[|│┃║]|^(?:---|─|\+=)/m.test(text);
  const frame = mayBeFramed && framedDialect(linesOf(sample, given));
  const delimiters = given.delimiter
    ? [given.delimiter]
    : [...USUAL_DELIMITERS, '||'].filter((delimiter) => text.includes(delimiter));
  const delimited = delimiters
    .filter((delimiter) => !frame || delimiter[0] !== '|')
    .filter((delimiter) => delimiter !== '||' || given.delimiter || !/[^|]\|[^|]/.test(text))
    .flatMap((delimiter) => quotings(text, delimiter, given));
  return frame ? [frame, ...delimited] : delimited;
}

function alignedDialects(lines: readonly string[], given: ReadOptions): Dialect[] {
  const dialect = alignedDialect(lines, given);
  return dialect ? [dialect] : [];
}

/** The dialects that are tried only when no usual one fits perfectly. */
export function rareDialects(sample: Sample, given: ReadOptions): Dialect[] {
  if (given.delimiter !== undefined || given.from !== undefined) return [];
  const lines = linesOf(sample, given);
  const first = lines.find((line) => line.trim() !== '' && !line.startsWith('#')) ?? '';
  const outsideQuotes = first.replace(/"[^"]*"/g, '');
  const delimiters = USUAL.test(outsideQuotes) ? [] : RARE_DELIMITERS;
  return [
    ...delimiters
      .filter((delimiter) => outsideQuotes.includes(delimiter))
      .flatMap((delimiter) => quotings(sample.text, delimiter, given)),
    ...alignedDialects(lines, given),
  ];
}
