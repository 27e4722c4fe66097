// The programs in examples/, compiled strictly and run against the built packages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cell } from '@tablewright/core';
import { readTable } from '@tablewright/read';
import { beforeAll, describe, expect, test } from 'vitest';
import rst, { read } from '../examples/rst/index.js';
import { picture } from './picture.js';
import { textOf } from './streams.js';
import { command, root, run, scratchFolder, tool } from './workspace.js';

const folder = scratchFolder();
const node = (...args) => run(folder, process.execPath, ...args);
const costReport = join(root, 'examples/dist/cost-report.js');

beforeAll(() => run(root, tool('tsc'), '--project', 'examples'));

describe('the cost report', () => {
  test('has a weighted mean at each level', async () => {
    const lines = (await node(costReport)).split('\n');
    expect(lines.filter((line) => /All of|Total/.test(line))).toEqual([
      '│    All of prod │        │ 146.7 GB │ 2,470 │    $0.37 │   $906.30 │',
      '│    All of test │        │ 950.0 MB │    96 │    $0.12 │    $11.52 │',
      '│ All of Search  │        │ 147.7 GB │ 2,566 │    $0.36 │   $917.82 │',
      '│    All of prod │        │ 412.0 GB │   720 │    $1.10 │   $792.00 │',
      '│    All of test │        │   1.8 GB │     3 │    $1.10 │     $3.30 │',
      '│ All of Billing │        │ 413.8 GB │   723 │    $1.10 │   $795.30 │',
      '│ Total          │        │ 561.5 GB │ 3,289 │    $0.52 │ $1,713.12 │',
    ]);
  });

  test('has the same total in every file, and its CSV and JSON add up to it', async () => {
    await node(costReport, 'a.csv', 'a.json', 'a.html', 'a.md', 'a.xlsx');
    const amounts = async (file) =>
      (await readTable(join(folder, file), { types: true })).rows.map(({ Amount }) => Amount);
    for (const file of ['a.csv', 'a.json'])
      expect((await amounts(file)).reduce((sum, amount) => sum + amount)).toBeCloseTo(1713.12);
    for (const file of ['a.html', 'a.md'])
      expect(readFileSync(join(folder, file), 'utf8')).toContain('$1,713.12');
    expect((await amounts('a.xlsx')).at(-1)).toBe(1713.12);
  });
});

describe('the reStructuredText plugin', () => {
  test('passes the check, with its reader', async () => {
    const plugin = join(root, 'examples/dist/rst/index.js');
    expect(await node(command, 'check', plugin)).toContain('rst passes');
  });

  test('is the one in the guide', () => {
    const [guide, source] = ['docs/plugins.md', 'examples/rst/rst.ts'].map((path) =>
      readFileSync(join(root, path), 'utf8'),
    );
    expect(guide).toContain(source);
  });

  test('sets the title and caption apart from the frame', () => {
    const rows = [[cell('a|b', { rowSpan: 2 }), '- x'], ['*y*']];
    expect(rst.render({ title: 'Top', caption: 'End', header: ['k', 'v'], rows })).toBe(
      `${picture`
        Top

        +------+-------+
        | k    | v     |
        +======+=======+
        | a\\|b | \\ - x |
        |      +-------+
        |      | \\*y\\* |
        +------+-------+

        End
      `}\n`,
    );
  });

  test('splits no escape when a late row of a stream has to wrap', async () => {
    const late = 'a*b*c|d|e_f_g**h';
    const output = await textOf(rst.stream([['oaken'], [late]].values(), { sample: 1 }));
    expect(
      new Set(
        output
          .trimEnd()
          .split('\n')
          .map(({ length }) => length),
      ),
    ).toEqual(new Set([9]));
    expect(read(output).rows[1][0].text.replaceAll('\n', '')).toBe(late);
  });
});
