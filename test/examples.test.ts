// The programs in examples/, compiled strictly and run against the built packages.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTable } from '@tablewright/read';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  linkPackages,
  root,
  run,
  scratchFolder,
  strictOptions,
  tool,
  writeFiles,
} from './workspace.js';

const folder = scratchFolder();
const node = (...args) => run(folder, process.execPath, ...args);

beforeAll(async () => {
  linkPackages(folder);
  cpSync(join(root, 'examples'), folder, { recursive: true });
  writeFiles(folder, {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { ...strictOptions, skipLibCheck: true } },
  });
  await run(folder, tool('tsc'));
});

describe('the cost report', () => {
  test('has a weighted mean at each level', async () => {
    const lines = (await node('cost-report.js')).split('\n');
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
    await node('cost-report.js', 'a.csv', 'a.json', 'a.html', 'a.md', 'a.xlsx');
    const amounts = async (file) =>
      (await readTable(join(folder, file), { types: true })).rows.map(({ Amount }) => Amount);
    for (const file of ['a.csv', 'a.json'])
      expect((await amounts(file)).reduce((sum, amount) => sum + amount)).toBeCloseTo(1713.12);
    for (const file of ['a.html', 'a.md'])
      expect(readFileSync(join(folder, file), 'utf8')).toContain('$1,713.12');
    expect((await amounts('a.xlsx')).at(-1)).toBe(1713.12);
  });
});
