const NAMED: Readonly<Record<string, string>> = {
  '\x07': '\\a',
  '\b': '\\b',
  '\x1b': '\\e',
  '\f': '\\f',
  '\r': '\\r',
  '\t': '\\t',
  // The line still breaks, so that the text keeps its shape.
  '\n': '\\n\n',
};

const CLOSED_LINK = '\x1b]8;;\x07';

function spell(character: string): string {
  return NAMED[character] ?? `\\N{U+${character.codePointAt(0)!.toString(16).toUpperCase()}}`;
}

export interface EscapeOptions {
  /** Spells out controls, format characters and all white space but the space. On by default. */
  sanitize?: boolean;
  /** Spells out a last character that cannot be seen, even a space. On by default. */
  markTail?: boolean;
}

/** The text with its invisible characters spelt out. A final line break adds no line. */
export function reveal(text: string, { sanitize = true, markTail = true }: EscapeOptions): string {
  if (!/[^ -~]| $/.test(text)) return text;
  const shown = sanitize ? text.replace(/(?! )[\s\p{C}]/gu, spell) : text;
  const body = shown.endsWith('\n') ? shown.slice(0, -1) : shown;
  return markTail && !body.endsWith(CLOSED_LINK) ? body.replace(/[\s\p{C}]$/u, spell) : body;
}
