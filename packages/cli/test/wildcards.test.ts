import { mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { expandWildcards } from '../src/usage/wildcards.js';
import { file, folder } from './run.js';

for (const name of ['north', 'south', 'west']) mkdirSync(join(folder, name));
for (const name of [
  'b (1).csv',
  'C.CSV',
  'a.csv',
  'a.csv.gz',
  '.hidden.csv',
  'north/x.csv',
  'south/x.csv',
])
  file(name, '');

test.each([
  ['*.csv', ['a.csv', 'b (1).csv', 'C.CSV']],
  ['?.csv', ['a.csv', 'C.CSV']],
  ['b (?).*', ['b (1).csv']],
  ['.*', ['.hidden.csv']],
  ['*/x.csv', ['north/x.csv', 'south/x.csv']],
  ['s*/*', ['south/x.csv']],
  ['*.json', ['*.json']],
  ['absent/*', ['absent/*']],
  ['absent.csv', ['absent.csv']],
])('%s stands for %j', (pattern, paths) => {
  const found = expandWildcards(join(folder, pattern)).map((path) => relative(folder, path));
  expect(found).toEqual(paths.map((path) => join(path)));
});
