import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { ioFailure } from '@tablewright/read/internal';

const WILDCARD = /[*?]/;

/**
 * The paths that a pattern with `*` and `?` matches, in order of name, or else the pattern itself.
 * The shells of Windows leave this to the program, and no name there can hold either sign.
 */
export function expandWildcards(pattern: string): string[] {
  const paths = matching(pattern);
  return paths.length > 0 ? paths : [pattern];
}

function matching(pattern: string): string[] {
  // A root such as \\?\C:\ is no pattern.
  if (!WILDCARD.test(pattern.slice(parse(pattern).root.length))) return [pattern];
  const last = basename(pattern);
  return matching(dirname(pattern)).flatMap((folder) =>
    (WILDCARD.test(last) ? namesIn(folder, last) : [last])
      .map((name) => join(folder, name))
      .filter((path) => existsSync(path)),
  );
}

function namesIn(folder: string, pattern: string): string[] {
  const source = pattern
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  // As in other shells, a wildcard does not match the point that hides a file.
  const wanted = new RegExp(`^${pattern.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'iu');
  try {
    return readdirSync(folder)
      .filter((name) => wanted.test(name))
      .sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw ioFailure(`read ${folder}`, error);
  }
}
