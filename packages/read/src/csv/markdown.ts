const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  nbsp: '\u00a0',
  numsp: '\u2007',
};

/** An escaped sign, a line break, an entity, or a span of code, in which none of those is one. */
const MARKUP =
  /\\([!-/:-@[-`{-~])|(<br ?\/?>)|&#(\d{1,7}|x[\da-f]{1,6});|&([a-z]+);|(?<!`)(`{1,3})[^`]+\5(?!`)/gi;

/** The text that a Markdown cell stands for. Emphasis, code and links keep their marks. */
export function unescapeMarkdown(cell: string): string {
  return cell.replace(MARKUP, (found, sign, lineBreak, number, name) => {
    if (sign) return sign;
    if (lineBreak) return '\n';
    if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : found;
    if (!number) return found.replaceAll('\\|', '|');
    const code = Number(`0${number}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : found;
  });
}

const CELL_RULE = /^ *:?-+:? *$/;

/** Whether a line is the rule under a Markdown header. A bare `-|-` is more likely a row. */
export function isMarkdownRule(line = ''): boolean {
  const cells = line
    .trim()
    .replace(/^\||\|$/g, '')
    .split('|');
  return (
    line.includes('|') && /---|:| |^\|/.test(line) && cells.every((cell) => CELL_RULE.test(cell))
  );
}
