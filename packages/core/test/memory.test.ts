// Each input is small, and asks for far more than the heap. A small heap keeps these quick.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, run } from '../../../test/workspace.js';

const prelude = `
  const { cell, grid, subtable, total } = require(${JSON.stringify(join(root, 'packages/grid'))});
  const { csv } = require(${JSON.stringify(join(root, 'packages/csv'))});
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));`;

const flags = ['--max-old-space-size=96', '--max-semi-space-size=2'];
const inSmallHeap = (program) => run(root, process.execPath, ...flags, '-e', prelude + program);

test.concurrent.each([
  ['a new key in each record', 'LIMIT', `times(10_001, (at) => ({ ['k' + at]: at }))`],
  ['fewer such records', 'LIMIT', `times(4_000, (at) => ({ ['k' + at]: at }))`],
  ['too many cells', 'LIMIT', `Array(99_000).fill(Array(1_000).fill(''))`],
  ['numbers to turn into text', 'LIMIT', 'Array(20_000).fill(times(1_000, (at) => at * 1.25))'],
  ['short rows to fill', 'LIMIT', `[Array(1_000).fill(''), ...Array(20_000).fill(['a'])]`],
  ['one wide cell', 'OUTPUT', `[['x'.repeat(100_000)], ...Array(10_000).fill(['a'])]`],
  ['tall rows', 'OUTPUT', `{ height: 10_000, width: 100, rows: Array(10_000).fill(['a']) }`],
  ['one huge row', 'LIMIT', `{ height: 10_000, width: 1_000_000, rows: [['a']] }`],
  ['a huge header', 'OUTPUT', `{ width: 1_000_000, header: Array(2_000).fill(['a']), rows: [] }`],
  ['styled rows', 'LIMIT', `{ rows: Array(1e6).fill(['a']), rowStyle: () => ({ bold: true }) }`],
  ['wide spans', 'LIMIT', `Array(20_000).fill([cell('a', { colSpan: 1_000 })])`],
  ['wrapped lines', 'LIMIT', `{ width: 1, rows: [Array(900).fill('x'.repeat(20_000))] }`],
  ['blocks', 'LIMIT', `Array(4_000).fill(Array(2_000).fill('a')), { maxWidth: 30 }`],
  ['records', 'LIMIT', `Array(5_000).fill(Array(1_000).fill('a')), { vertical: true }`],
  [
    'groups',
    'LIMIT',
    `{ rows: times(200_000, (at) => [at]), groupBy: 0, groupFooter: [total('sum')] }`,
  ],
  [
    'tables within tables',
    'LIMIT',
    `times(7, Number).reduce((rows) => Array(10).fill([subtable(rows)]), [['a']])`,
  ],
  ['a Map of records', 'LIMIT', 'new Map(times(400_000, (at) => [at, { a: at, b: at, c: at }]))'],
  ['a sparse list in an object', 'LIMIT', '{ a: new Array(4e9) }'],
  ['a sparse list of rows', 'LIMIT', 'new Array(4e9)'],
  ['a sparse row', 'LIMIT', '[new Array(4e9)]'],
  ['cells of many lines', 'LIMIT', `Array(1_000).fill(Array(1_000).fill('a\\n'.repeat(1_000)))`],
])('%s: refused, and the process lives', async (_, code, input) => {
  const program = `try { Buffer.byteLength(grid.render(${input})); } catch ({ code }) { console.log(code); }`;
  expect(await inSmallHeap(program)).toMatch(new RegExp(`^${code}_`));
});

test.concurrent.each([
  ['groups', `grid.stream({ rows: endless(), groupBy: 0 })`],
  ['a tree', `grid.stream({ rows: endless(), children: 5 })`],
  [
    'a shared subtable',
    `csv.stream(times(7, Number).reduce((rows) => Array(30).fill([subtable(rows)]), [['a']]))`,
  ],
])('a stream that would have to hold %s without end is refused', async (_, stream) => {
  const program = `function* endless() { for (let at = 0; ; at++) yield [at % 3, times(500, Number)]; }
    ${stream}[Symbol.asyncIterator]().next().catch(({ code }) => console.log(code));`;
  expect(await inSmallHeap(program)).toBe('LIMIT_EXCEEDED\n');
});

const drawLines = `console.log(grid.render(times(10_000, (at) => [at, 'a', 'b', 'c', at])).split('\\n').length);`;

test.concurrent('a program that holds most of the heap still gets a table that fits the rest', async () => {
  const program = `${prelude} globalThis.held = times(432, () => Array(131_000).fill(0.5)); ${drawLines}`;
  expect(await run(root, process.execPath, '--max-old-space-size=512', '-e', program)).toBe(
    '10002\n',
  );
});

test.concurrent.each([
  ['has no v8 module', 'undefined'],
  ['reports zeros', '({ getHeapStatistics: () => ({ used_heap_size: 0, heap_size_limit: 0 }) })'],
])('a runtime that %s draws large tables', async (_, module) => {
  expect(await inSmallHeap(`process.getBuiltinModule = () => ${module}; ${drawLines}`)).toBe(
    '10002\n',
  );
});
