import { expect, test } from 'vitest';
import { jobsFor } from '../src/contenders.js';
import { ratingOf } from '../src/ratings.js';

const rows = [
  ['kind', 'home'],
  ['lynx', 'wood'],
  ['newt', 'pond'],
];

test.each(Object.entries(jobsFor(rows, true)))('%s does the work that it is timed on', (_, job) => {
  for (const text of rows.slice(1).flat()) expect(job()).toContain(text);
});

test('ratings', () => {
  expect([3, 1.25, 1.24, 0.25, 0.24].map(ratingOf)).toEqual([
    'fast',
    'fast',
    'medium',
    'medium',
    'slow',
  ]);
});
