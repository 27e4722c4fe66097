import { displayWidth, showControls } from '@tablewright/core';

const SIGNS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '`': '\\textasciigrave{}',
  '"': '\\textquotedbl{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '\t': '\\quad{}',
  // After `\\` or a rule, these two would be read as part of that command.
  '[': '{[}',
  '*': '{*}',
};

/** The signs above, those that only need a backslash, and the spaces that TeX would drop. */
const SPECIAL = /[\\~^`"<>|\t[*{}$&#%_]|(?<=^| ) /g;
/** The first half of what a font would join into a dash, a quotation mark, `¡` or `¿`. */
const LIGATURE = /[-–](?=-)|,(?=,)|['’](?=['’])|[‘!?](?=‘)/g;
const NEEDS_CARE = /[^\w .,:;()/+=@!?'-]|_|^ | {2}|--|,,|''/;

/** `␛` as `^[`, since TeX's fonts have no pictures of controls. */
const caret = (picture: string) =>
  picture === '␡' ? '^?' : `^${String.fromCharCode(picture.charCodeAt(0) - 0x2400 + 0x40)}`;

/** The lines of a text, with its controls made visible. */
export function linesOf(text: string): string[] {
  if (!/[^ -~]/.test(text)) return [text];
  return showControls(text)
    .replace(/[␀-␟␡]/g, caret)
    .split(/\r\n|[\r\n\u2028\u2029]/);
}

/** One of `linesOf`, as LaTeX that prints it. */
export function escapeLine(line: string): string {
  if (!NEEDS_CARE.test(line)) return line;
  // `\/` parts a ligature in every engine, which `{}` does not.
  return line.replace(SPECIAL, (sign) => SIGNS[sign] ?? `\\${sign}`).replace(LIGATURE, '$&\\/');
}

/** As `escapeLine`, but a word wider than `room` may break anywhere, so it stays in its column. */
export function escapeWrapped(line: string, room: number): string {
  const pieces = line.split(/(?<=\S)(?=\s)/).map((word) => {
    if (displayWidth(word.trimStart()) <= room) return escapeLine(word);
    return word
      .split(/(?<=\S)(?!\p{M})/u)
      .map(escapeLine)
      .join('\\allowbreak{}');
  });
  // Only the first piece begins the line, so the others' first space is an ordinary one.
  return pieces.map((piece, at) => (at > 0 ? piece.replace(/^\\ /, ' ') : piece)).join('');
}

/** A title or caption, whose lines run on as a paragraph. */
export const escapeParagraph = (text: string): string => escapeLine(linesOf(text).join(' '));

const percentEncode = (text: string) =>
  Array.from(
    new TextEncoder().encode(text),
    (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
  ).join('');

/** A URL for `\href`, fit to stand in the argument of another command. */
export const escapeUrl = (url: string): string =>
  url.replace(/[^!-~]+|[\\{}^`"<>|]/g, percentEncode).replace(/[#%&]/g, '\\$&');
