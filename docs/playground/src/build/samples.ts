import { readdirSync, readFileSync } from 'node:fs';
import type { Sample } from '../types.js';

const folder = new URL('../samples/', import.meta.url);

/** A TypeScript file is a table, of which the page gets the expression. Any other file is text to read. */
function sampleOf(file: string): Sample {
  const source = readFileSync(new URL(file, folder), 'utf8');
  if (!file.endsWith('.ts')) return { label: file, text: source };
  const text = /^export default (.*) satisfies Table\b/ms.exec(source)?.[1];
  if (!text)
    throw new Error(`The sample ${file} must end in "export default { … } satisfies Table".`);
  const words = file.replace(/\.ts$/, '').replaceAll('-', ' ');
  return { label: words[0]!.toUpperCase() + words.slice(1), text };
}

/** Those that are written in code come first. */
export function findSamples(): Sample[] {
  const isData = (file: string) => Number(!file.endsWith('.ts'));
  return readdirSync(folder)
    .sort((a, b) => isData(a) - isData(b) || a.localeCompare(b))
    .map(sampleOf);
}
