// Tables that are too large for a heap of 256 MB, given to the built drop-ins.
import { expect, test } from 'vitest';
import { linkPackages, run, scratchFolder, writeFiles } from './workspace.js';

const folder = scratchFolder();
linkPackages(folder);

/** The code and message that each call throws, all in one process, which must not abort. */
async function errorsOf(calls) {
  writeFiles(folder, {
    'main.cjs': `
      const Table = require('@tablewright/compat-cli-table3');
      const { table, createStream } = require('@tablewright/compat-table');
      const times = (count, item) => Array(count).fill(item);
      const draw = (rows, options) => String(rows.reduce((all, row) => (all.push(row), all), new Table(options)));
      for (const call of [${calls.map((call) => `() => ${call}`)}]) {
        gc();
        try { call(); console.log('drawn'); } catch ({ code, message }) { console.log(code, message); }
      }`,
  });
  const flags = ['--max-old-space-size=256', '--expose-gc'];
  const lines = (await run(folder, process.execPath, ...flags, 'main.cjs')).split('\n');
  return calls.map((call, at) => [call, lines[at]]);
}

test('compat-cli-table3 refuses them, and advises no stream', async () => {
  const errors = await errorsOf([
    `draw(times(100_000, [{ content: 'a', colSpan: 1000 }]))`,
    `draw(times(20_000, [{ content: 'a', colSpan: 1000 }]))`,
    `draw(times(20_000, [{ content: 'a', rowSpan: 20_000 }]))`,
    'draw([new Array(4e9)])',
    'draw([{ key: new Array(4e9) }])',
    'draw([new Array(400_000)])',
    `draw(times(100_000, times(200, 'a')))`,
    `draw([['\\n'.repeat(5e7)]])`,
    `draw([['a'.repeat(1e7)]], { colWidths: [3], wordWrap: true, wrapOnWordBoundary: false })`,
    `draw(times(20, ['a']), { rowHeights: times(20, 1e6) })`,
    `draw(times(1000, times(20, 'a')), { colWidths: times(20, 1e6) })`,
  ]);
  for (const [call, error] of errors)
    expect(error, call).toMatch(
      /^(LIMIT_EXCEEDED|OUTPUT_TOO_LARGE) cli-table3: .* several tables\.$/,
    );
});

test('compat-table refuses them, and advises its own stream', async () => {
  const errors = await errorsOf([
    'table([new Array(4e9)])',
    'table([new Array(400_000)])',
    `table(times(100_000, times(200, 'a')))`,
    `table([times(10_000, 'a'), ...times(100_000, ['a'])])`,
    `table(times(1e6, ['a\\n'.repeat(1000)]))`,
    `table([['\\n'.repeat(5e7)]])`,
    `table([['a'.repeat(2e7)]], { columns: [{ width: 1 }] })`,
    `table([['\\x1b[31ma\\x1b[39m'.repeat(1e6)]])`,
    `table(times(50_000, times(100, '')), { spanningCells: [{ row: 0, col: 0, rowSpan: 50_000, colSpan: 100 }] })`,
    `createStream({ columnCount: 1, columnDefault: { width: 1 } }).write(['a'.repeat(2e7)])`,
  ]);
  for (const [call, error] of errors)
    expect(error, call).toMatch(/^(LIMIT_EXCEEDED|OUTPUT_TOO_LARGE) .* createStream\(\)\.$/);
});
