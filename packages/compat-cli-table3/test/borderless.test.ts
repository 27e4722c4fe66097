import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawOurs, drawTheirs } from './draw.js';
import { borderlessTables, charsOf } from './tables.js';

const withMiddle = (middle, ...rows) => ({ options: { chars: { ...charsOf(''), middle } }, rows });

test('short rows, empty rows and a span at the end of a row give the same bytes', () => {
  fc.assert(
    fc.property(borderlessTables, (table) => void expect(drawOurs(table)).toBe(drawTheirs(table))),
  );
});

test.for([
  ['a short row beside visible dividers', withMiddle(' | ', ['a', 'b', 'c'], ['d'])],
  ['a row span of one line', withMiddle('  ', ['a', { content: 'b', rowSpan: 2 }], ['c'])],
  ['a row span on the left', withMiddle('', [{ content: 'a\nb', rowSpan: 2 }, 'c'], ['d'])],
])('%s gives the same bytes', ([, table]) => {
  expect(drawOurs(table)).toBe(drawTheirs(table));
});

test('text that cli-table3 would move stays in its column', () => {
  const afterSpan = withMiddle('', [{ content: 'a', colSpan: 2 }, 'b'], ['c', 'd', 'e']);
  expect(drawOurs(afterSpan).split('\n')).toEqual([' a     b ', ' c  d  e ']);
  const betweenRows = withMiddle('', ['a', { content: 'b\nc', rowSpan: 2 }], ['d']);
  expect(drawOurs(betweenRows).split('\n')).toEqual([' a  b ', ' d  c ']);
});
