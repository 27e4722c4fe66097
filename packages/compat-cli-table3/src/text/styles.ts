import { followStyles } from '@tablewright/core/internal';

export const LINK_END = '\x1b]8;;\x07';

export const inLink = (text: string, url: string) => `\x1b]8;;${url}\x07${text}${LINK_END}`;

const [COLOR, BACKGROUND] = [39, 49];
const sgr = (parameters: string | number) => `\x1b[${parameters}m`;

/** What a line leaves open: the sequences that close it, and those that open it again. */
export function openStyles(line: string): { close: string; closeLink: string; reopen: string } {
  const state = { styles: new Map<number, string>(), link: '' };
  followStyles(state, line);
  const { styles, link } = state;
  // The order in which cli-table3 closes them. It reopens them in reverse.
  const rank = (closer: number) => [BACKGROUND, COLOR].indexOf(closer);
  const open = [...styles].sort(([first], [second]) => rank(first) - rank(second));
  const closers = new Set(open.map(([closer]) => (closer < 0 ? 22 : closer)));
  return {
    close: [...closers].map(sgr).join(''),
    closeLink: link && LINK_END,
    reopen: open.reduce((later, [, parameters]) => sgr(parameters) + later, '') + link,
  };
}

/** Closes colours and links at the end of each line, and opens them again on the next. */
export function encloseLines(lines: readonly string[]): readonly string[] {
  if (!lines.some((line) => line.includes('\x1b'))) return lines;
  let carried = '';
  return lines.map((text) => {
    const line = carried + text;
    const { close, closeLink, reopen } = openStyles(line);
    carried = reopen;
    return line + close + closeLink;
  });
}
