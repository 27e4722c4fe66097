import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const source = fileURLToPath(new URL('../src', import.meta.url));

/** The folders from the bottom up. The files beside them come first, and the entry points last. */
const layers = [
  '.',
  'text',
  'output',
  'save',
  'plain',
  'features',
  'input',
  'model',
  'reading',
  'builders',
  'formats',
  'renderer',
  'compare',
  'frame',
  'fit',
];
const entryPoints = ['index.ts', 'internal.ts', 'deprecated.ts', 'save-file.ts'];

const folderOf = (file) => dirname(file).split(sep)[0];
const heightOf = (file) =>
  entryPoints.includes(file) ? layers.length : layers.indexOf(folderOf(file));
const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));

test('every folder is a layer', () => {
  expect([...new Set(files.map(folderOf))].sort()).toEqual(layers.toSorted());
});

test('no file imports from a layer above its own, not even a type', () => {
  const imports = files.flatMap((file) =>
    [...readFileSync(join(source, file), 'utf8').matchAll(/'(\.\.?\/.*)\.js'/g)].map(([, path]) => [
      file,
      join(dirname(file), `${path}.ts`),
    ]),
  );
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([file, imported]) => heightOf(imported) > heightOf(file))).toEqual([]);
});
