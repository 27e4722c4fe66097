// What the docs tell a user to type in order to switch to a drop-in.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.js';

/** The arguments of a page's `npm install` lines that name a drop-in, and its JSON blocks. */
export function snippetsOf(page) {
  const text = readFileSync(join(root, page), 'utf8');
  return {
    aliases: [...text.matchAll(/^npm install (\S+@npm:\S+)$/gm)].map(([, alias]) => alias),
    blocks: [...text.matchAll(/^```json\n(.*?)^```/gms)].map(([, json]) => JSON.parse(json)),
  };
}

const { aliases, blocks } = snippetsOf('docs/migrating.md');
const [overrides, resolutions, references] = blocks;

export const documented = { aliases, overrides, resolutions, references };
