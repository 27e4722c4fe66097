import { graphemeEnd, memoryReserver, PASSED_PATTERN, safeLines } from '@tablewright/core/internal';
import { isDrawnAsGiven } from './fitting-line.js';
import { measurer } from './measure.js';
import type { CellSettings } from './settings.js';
import { StyledText } from './styled-text.js';
import { wrapAnywhere, wrapWords } from './wrap.js';

/** A justified line stays as it is if its gaps would each grow by more than this. */
const MAX_ADDED_SPACES = 3;

/** About what a line takes, and a character of a text that may be dense with escape sequences. */
const [LINE_BYTES, STYLED_BYTES] = [48, 64];

/** A cell's text, truncated, wrapped and justified, with a newline between its lines. */
export function fitText(
  text: string,
  width: number,
  settings: CellSettings,
  reserve = memoryReserver(),
): string {
  const used = isDrawnAsGiven(text, settings) ? measurer.lineWidth(text) : -1;
  if (used >= 0 && used <= width) return text;
  const shown = Math.min(text.length, settings.truncate);
  reserve(
    (shown / Math.max(1, width)) * LINE_BYTES +
      (text.includes('\x1b') ? text.length * STYLED_BYTES : 0),
  );
  const safe = measurer.isAscii(text) ? text : safeLines(text, measurer).join('\n');
  const styled = truncate(new StyledText(safe), settings.truncate);
  const wrap = settings.wrapWord ? wrapWords : wrapAnywhere;
  const { visible } = styled;
  const lines: string[] = [];
  for (let start = 0, end = 0; start <= visible.length; start = end + 1) {
    end = visible.indexOf('\n', start);
    if (end < 0) end = visible.length;
    wrap(styled, start, end, width, lines);
  }
  const justifies = settings.alignment === 'justify';
  return (justifies ? lines.map((line) => justify(line, width)) : lines).join('\n');
}

/** Cuts a text to so many characters, counting line ends and the ellipsis but no marks. */
function truncate(text: StyledText, most: number): StyledText {
  const { visible } = text;
  if (visible.length <= most) return text;
  let cut = 0;
  for (let at = 0, count = 0; at < visible.length; ) {
    const end = graphemeEnd(visible, at);
    count += end - at > 1 ? countLetters(visible.slice(at, end)) || 1 : 1;
    if (count > most) return new StyledText(`${text.slice(0, cut)}…`);
    if (count < most) cut = end;
    at = end;
  }
  return text;
}

/** A string, since a literal pattern would load its Unicode table at start-up. */
const LETTER = '\\p{L}';

/** A grapheme can hold several, as a Devanagari conjunct does. */
function countLetters(grapheme: string): number {
  return grapheme.match(new RegExp(LETTER, 'gu'))?.length ?? 0;
}

let gapsAndEscapes: RegExp | undefined;

/** Widens the gaps between words until the line fills its width, those on the left first. */
function justify(line: string, width: number): string {
  gapsAndEscapes ??= new RegExp(`${PASSED_PATTERN}|\\s+`, 'g');
  const isGap = (found: string) => found[0] !== '\x1b';
  let gaps = line.match(gapsAndEscapes)?.filter(isGap).length ?? 0;
  let missing = width - measurer.width(line);
  if (missing <= 0 || missing > gaps * MAX_ADDED_SPACES) return line;
  return line.replace(gapsAndEscapes, (found) => {
    if (!isGap(found)) return found;
    const added = Math.ceil(missing / gaps--);
    missing -= added;
    return found + ' '.repeat(added);
  });
}
