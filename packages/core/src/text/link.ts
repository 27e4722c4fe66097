/** The URL if it is relative or has a scheme that runs no code, and otherwise `undefined`. */
export function safeLink(url: string): string | undefined {
  // A browser ignores controls and spaces in places, so they cannot be allowed to hide a scheme.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\0- ]/g, ''))?.[1];
  return scheme === undefined || /^(https?|mailto|tel|ftp)$/i.test(scheme) ? url : undefined;
}
