export const RESET = '\x1b[0m';
export const LINK_END = '\x1b]8;;\x1b\\';

/**
 * The escape sequences that pass to a terminal: colours, OSC 8 links, and "erase to end of line",
 * which `grep --color` puts in its output and which can touch nothing already drawn.
 */
export const PASSED_PATTERN =
  '\\x1b(?:\\[[\\d;:]*m|\\[K|\\]8;[^;\\x00-\\x1f\\x7f-\\x9f]*;[^\\x00-\\x1f\\x7f-\\x9f]*(?:\\x07|\\x1b\\\\))';

/** Whether a link would run code. Spaces and controls are passed over, since browsers ignore them in places. */
export const isScript = (url: string) =>
  /^(javascript|vbscript|data):/i.test(url.replace(/[\0- ]/g, ''));

let sequences: RegExp | undefined;

/** The SGR code that switches `code` off, or 0 if only a full reset does. */
export function closerOf(code: number): number {
  if ((code >= 30 && code <= 39) || (code >= 90 && code <= 97)) return 39;
  if ((code >= 40 && code <= 49) || (code >= 100 && code <= 107)) return 49;
  if (code === 1 || code === 6) return code === 1 ? 22 : 25;
  if (code >= 2 && code <= 9) return code + 20;
  if (code === 21) return 24;
  if (code >= 22 && code <= 29) return code;
  if (code === 53 || code === 55) return 55;
  return code === 58 || code === 59 ? 59 : 0;
}

/**
 * Follows the parameters of an SGR sequence on a bit set of open styles, without making strings.
 * Gives -1 for anything out of the ordinary, which is left to `encloseLines`.
 */
export function stylesAfter(styles: number, text: string, start: number, end: number): number {
  let code = 0;
  let operands = 0;
  for (let at = start; at <= end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      code = code * 10 + digit;
      continue;
    }
    if (at < end && text[at] !== ';') return -1;
    if (operands < 0) operands = code === 2 ? 3 : 1;
    else if (operands > 0) operands--;
    else if (code === 0) styles = 0;
    else {
      const closer = closerOf(code);
      if (closer === 0 || closer > 49) return -1;
      const bit = 1 << (closer % 32);
      styles = closer === code ? styles & ~bit : styles | bit;
      if (code === 38 || code === 48) operands = -1;
    }
    code = 0;
  }
  return styles;
}

/** The parameters of an SGR sequence. A colour such as `38;5;208` counts as one. */
export function parametersOf(sequence: string): string[] {
  return sequence.match(/(?<=[[;])(0*[345]8;0*(2;\d*;\d*|5);\d*|[\d:]*)/g)!;
}

export function codeOf(parameter: string): number {
  return parameter === '4:0' ? 24 : Number.parseInt(parameter, 10) || 0;
}

/** Changes each SGR sequence of a text by way of its parameters. */
export function mapParameters(text: string, change: (parameter: string) => string): string {
  return text.replace(
    /\x1b\[[\d;:]*m/g,
    (sequence) => `\x1b[${parametersOf(sequence).map(change).join(';')}m`,
  );
}

/** The colours and the link that the lines so far have left open. */
export interface OpenStyles {
  /** SGR parameters by their closer. Bold and dim share one, so they go by minus their code. */
  readonly styles: Map<number, string>;
  link: string;
}

/** Brings what is open up to date with the escape sequences of a line. */
export function followStyles(open: OpenStyles, line: string): void {
  const { styles } = open;
  sequences ??= new RegExp(PASSED_PATTERN, 'g');
  for (const sequence of line.match(sequences) ?? []) {
    if (sequence[1] === ']') open.link = /^.\]8;[^;]*;[\x07\x1b]/.test(sequence) ? '' : sequence;
    else if (sequence.endsWith('m')) {
      for (const parameter of parametersOf(sequence)) {
        const code = codeOf(parameter);
        const closer = closerOf(code);
        if (code === 0) styles.clear();
        else if (code === 22) for (const weight of [-1, -2]) styles.delete(weight);
        else if (code === closer) styles.delete(closer);
        else styles.set(closer === 22 ? -code : closer, parameter);
      }
    }
  }
}

/** Closes colours and links at the end of each line, and opens them again on the next. */
export function encloseLines(lines: string[]): string[] {
  if (!lines.some((line) => line.includes('\x1b'))) return lines;
  const styles = new Map<number, string>();
  const open = { styles, link: '' };
  return lines.map((line) => {
    const opening = (styles.size > 0 ? `\x1b[${[...styles.values()].join(';')}m` : '') + open.link;
    followStyles(open, line);
    const linkEnd = open.link.endsWith('\x07') ? '\x1b]8;;\x07' : LINK_END;
    return opening + line + (open.link && linkEnd) + (styles.size > 0 ? RESET : '');
  });
}
