import { readFileSync } from 'node:fs';
import { generateRows } from '@tablewright/conformance';
import type { Table } from '@tablewright/core';
import { csvParseRows } from 'd3-dsv';
import { jobsFor, type Rows } from './contenders.js';
import { ratio, type Suite } from './suite.js';
import { race } from './timing.js';

const SIZES = [
  [5, 3],
  [5, 30],
  [300, 3],
  [300, 30],
  [1_000, 7],
  [100_000, 7],
] as const;
const KINDS = { ascii: 'ASCII', unicode: 'CJK and emoji', colored: 'Coloured cells' } as const;

/** How many times as fast as text-table-fast each contender is on each set of rows. */
function compare(
  title: string,
  sets: readonly (readonly [label: string, rows: () => Rows])[],
  plain: boolean,
): Table {
  const columns = sets.map(([, rows]) => {
    const jobs = jobsFor(rows(), plain);
    return { names: Object.keys(jobs), times: race(jobs, 3, 40) };
  });
  const rows = columns[0]!.names.map((name) => [
    name,
    ...columns.map(({ names, times }) => {
      const [time, yardstick] = [times.get(name), times.get('text-table-fast')!];
      return time === undefined
        ? names.includes(name)
          ? 'throws'
          : 'not run'
        : ratio(yardstick / time);
    }),
  ]);
  return {
    title: `${title}: speed beside text-table-fast`,
    header: ['', ...sets.map(([label]) => label)],
    columns: [{}, ...sets.map(() => ({ align: 'right' as const }))],
    rows,
  };
}

export const matrixSuite: Suite = () =>
  (Object.keys(KINDS) as (keyof typeof KINDS)[]).map((kind) =>
    compare(
      KINDS[kind],
      SIZES.map(([rows, columns]) => [
        `${rows.toLocaleString('en-US')}×${columns}`,
        () => generateRows({ kind, rows: rows + 1, columns }),
      ]),
      kind === 'ascii',
    ),
  );

export function benchmarkFile(path: string): Table[] {
  const text = readFileSync(path, 'utf8');
  const rows = csvParseRows(text);
  return [
    compare(
      'Your file',
      [[`${rows.length - 1}×${rows[0]?.length}`, () => rows]],
      !/[^ -~\r\n]/.test(text),
    ),
  ];
}
