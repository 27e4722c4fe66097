// Writes the playground to dist/index.html. The packages must be built first.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeLicenses } from '../../scripts/build/licenses.js';
import { buildPage } from './src/build/page.js';
import { packageFile } from './src/build/renderers.js';

const dist = process.argv[2] ?? join(import.meta.dirname, 'dist');
const page = join(dist, 'index.html');
const { html, modules, names } = await buildPage();
mkdirSync(dist, { recursive: true });
writeFileSync(page, html);
writeLicenses({ dist }, modules);
for (const name of names) cpSync(packageFile(name, 'README.md'), join(dist, name, 'README.md'));
console.log(`Open ${pathToFileURL(page)}`);
