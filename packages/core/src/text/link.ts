import { isScript } from './escapes.js';
import { showControls, stripAnsi } from './text.js';

/** A URL's scheme. Spaces and controls are passed over, since browsers ignore them in places. */
const schemeOf = (url: string) => /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\0- ]/g, ''))?.[1];

/**
 * The link to write in a file, or `undefined` if the text must stand alone. The URL is cleaned of
 * colours, tabs, line ends and outer spaces, and only then judged: it must hold no control, and be
 * relative or have a scheme that runs no code. Write the result, changed only by escaping.
 */
export function safeLink(url: string): string | undefined {
  const shown = showControls(url);
  if (shown !== url && shown !== stripAnsi(url)) return undefined;
  const link = shown.replace(/[\t\n\r]/g, '').trim();
  return link && /^(https?|mailto|tel|ftps?)$/i.test(schemeOf(link) ?? 'http') ? link : undefined;
}

/**
 * The link to write in an OSC 8 sequence, percent-encoded so that it cannot end the sequence.
 * Terminals also open `file:` and the schemes of editors, so only those of scripts are refused.
 */
export function terminalLink(url: string): string | undefined {
  if (isScript(url) || isScript(showControls(url).trim())) return undefined;
  return url.replace(/\p{Cs}/gu, '\ufffd').replace(/[^!-~]+/g, encodeURIComponent);
}
