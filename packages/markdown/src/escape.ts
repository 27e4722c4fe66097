import { showControls } from '@tablewright/core';

// A character is escaped only where it could be read as Markdown, so `snake_case`, `2 * 3`, `[x]`
// and `R&D` stay as they are.

/** Anything that `escapeText` might change. */
const UNUSUAL = /[\\|*_~`[<&\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]|^\s|\s$/;

/** Whether a text can stand in a cell just as it is. */
export const isPlain = (text: string): boolean => !UNUSUAL.test(text);

const escapeAll = (text: string) => text.replace(/./g, '\\$&');

/** Backslashes, pipes, and whatever begins an entity, a tag or a link. */
function escapeOpeners(text: string, enclosed: boolean): string {
  let escaped = text.replace(/\\(?![\p{L}\p{N}])|\||&(?=#?\w+;)/gu, '\\$&');
  if (/[>\n\r]/.test(text)) escaped = escaped.replace(/<(?=[a-z/!?]|[^\s<>@]+@)/gi, '\\<');
  if (enclosed || /\]\(|\[\^/.test(text)) escaped = escaped.replace(/[[\]]/g, '\\$&');
  return escaped;
}

/** A cell is one line, and a parser trims it. Tabs would be lost to alignment. */
function encodeSpaces(text: string): string {
  return text
    .replace(/\r\n?|\n/g, '<br>')
    .replace(/^\s|\s$|\t/g, (space) => `&#${space.charCodeAt(0)};`);
}

/** For each marker, its runs that could open or close emphasis or code. */
const MARKERS = [
  /(?<=^|[^ *])\*+|(?<!\*)\*+(?![ *])/g,
  /(?<!_)(?!(?<= )_+ |(?<=[\p{L}\p{N}])_+[\p{L}\p{N}])_+/gu,
  /(?<=^|[^ ~])~+|(?<!~)~+(?![ ~])/g,
  /`+/g,
];

/** It takes two runs of a marker to mean anything, unless markup around the text supplies one. */
function escapeMarkers(text: string, enclosed: boolean): string {
  return MARKERS.reduce((escaped, marker) => {
    const runs = escaped.match(marker)?.length ?? 0;
    return runs > (enclosed ? 0 : 1) ? escaped.replace(marker, escapeAll) : escaped;
  }, text);
}

/** A bare URL becomes a link in which escapes do not work, so one that has any must not be seen as a URL. */
function escapeBareUrls(text: string): string {
  return text.replace(/[^ ]+/g, (word) =>
    /\\|&#/.test(word) ? word.replace(/:(?=\/\/)|(?<=www)\./gi, '\\$&') : word,
  );
}

/** Text as inline Markdown that reads back the same. `enclosed` text goes within emphasis or a link. */
export function escapeText(text: string, enclosed = false): string {
  const opened = escapeOpeners(showControls(text), enclosed);
  return escapeBareUrls(escapeMarkers(encodeSpaces(opened), enclosed));
}

/** Trusted Markdown, changed only so that it stays within its cell. */
export function confine(markdown: string): string {
  return showControls(markdown)
    .replace(/\r\n?|\n/g, '<br>')
    .replace(/\\.|\|/g, (found) => (found === '|' ? '\\|' : found));
}

/** A URL as the destination of a link. */
export function escapeUrl(url: string): string {
  return showControls(url)
    .replace(/[\s<>|`\\]/g, encodeURIComponent)
    .replace(/[()]|&(?=#?\w+;)/g, '\\$&');
}
