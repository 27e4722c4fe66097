import { expect, test } from 'vitest';
import { bundledSize, folderOf, installedSize } from '../src/weigh.js';

test.each([
  ['yeti-docker-style', 'renderTable', 11],
  ['markdown', 'markdown', 22],
  ['grid', 'grid', 35],
])('%s: %s is within its target of %d kB, gzipped', async (name, exportName, target) => {
  expect(await bundledSize(`@tablewright/${name}`, exportName)).toBeLessThanOrEqual(target);
});

// These miss their targets, as the benchmark says, and are held to what they weigh. Never raise a figure.
test.each([
  ['sprintf-fast', 'table', 3.95],
  ['tiny', 'generateTable', 10.6],
  ['tiny', 'tiny', 21],
])('%s: %s has not grown beyond %d kB, gzipped', async (name, exportName, limit) => {
  expect(await bundledSize(`@tablewright/${name}`, exportName)).toBeLessThanOrEqual(limit);
});

test('grid is within 500 kB, installed with its dependencies', () => {
  expect(installedSize(folderOf('@tablewright/grid'))).toBeLessThanOrEqual(500);
});
