import { readFileSync } from 'node:fs';
import type { Table } from '@tablewright/core';
import { grid } from '@tablewright/grid';
import { csvParseRows } from 'd3-dsv';
import { table } from 'table';
import { figure, ratio, type Suite, verdict } from './suite.js';
import { race } from './timing.js';

const ROWS = 1_000;
const MAX_WIDTH = 80;
const TARGET = 10;

const PLACES = ['Ash', 'Bay Springs', 'Clearwater', 'Deer Lodge', 'Elkton', 'Fort Meadow'];
const RARE_PLACES = [
  'Northumberland Junction',
  'Lakeside-Harborview',
  'West Chesterfield/Glenwood',
];
const KINDS = ['', ' Municipal', ' County', ' Regional', ' Municipal', ' International'];

/** Made-up airports: codes, names of a few words of which some are long, and coordinates. */
export function airports(): string[][] {
  const place = (turn: number) =>
    turn % 53 === 0 ? RARE_PLACES[turn % RARE_PLACES.length]! : PLACES[turn % PLACES.length]!;
  const rows = Array.from({ length: ROWS }, (_, at) => [
    (at + 1296).toString(36).toUpperCase(),
    place(at * 7) + KINDS[(at >> 2) % KINDS.length],
    place(at * 5 + 1),
    'MSTXCONYFL'.slice((at % 5) * 2, (at % 5) * 2 + 2),
    'USA',
    (25 + ((at * 0.73512947) % 23)).toFixed(8),
    (-70 - ((at * 1.91736251) % 52)).toFixed(8),
  ]);
  return [['iata', 'name', 'city', 'state', 'country', 'latitude', 'longitude'], ...rows];
}

/** `table` cannot fit itself, so it is given widths: the widest columns narrowed until all fit. */
function peerColumns(rows: readonly string[][]) {
  const widths = rows[0]!.map((_, at) => Math.max(1, ...rows.map((row) => row[at]?.length ?? 0)));
  const widest = () => Math.max(...widths);
  while (widths.reduce((sum, width) => sum + width + 3, 1) > MAX_WIDTH && widest() > 1)
    widths[widths.indexOf(widest())]!--;
  return widths.map((width) => ({ width, wrapWord: true }));
}

function compare(name: string, all: string[][]): Table[] {
  const [header = [], ...rows] = all;
  const columns = peerColumns(all);
  const arrangements = ['continue', 'auto', 'squeeze'] as const;
  const ours = arrangements.map(
    (tooWide) =>
      [tooWide, () => grid.render({ header, rows }, { maxWidth: MAX_WIDTH, tooWide })] as const,
  );
  const times = race(
    {
      ...Object.fromEntries(ours),
      fitted: () => table(all, { columns }),
      unfitted: () => table(all),
    },
    7,
    200,
  );
  const speed = (peer: string, tooWide: string) => times.get(peer)! / times.get(tooWide)!;
  return [
    {
      title: `${rows.length.toLocaleString('en-US')} rows of ${name}, fitted to ${MAX_WIDTH} columns`,
      header: ['tooWide', 'ms', 'Against table, fitted', 'Against table, unfitted', 'Target', ''],
      rows: arrangements.map((tooWide) => [
        tooWide,
        figure(times.get(tooWide)!),
        ratio(speed('fitted', tooWide)),
        ratio(speed('unfitted', tooWide)),
        ratio(TARGET),
        verdict(speed('unfitted', tooWide) >= TARGET),
      ]),
    },
  ];
}

export const fittedSuite: Suite = () => compare('made-up airports', airports());

/** The same for the first rows of a CSV file. */
export const benchmarkFittedFile = (path: string): Table[] =>
  compare('your file', csvParseRows(readFileSync(path, 'utf8')).slice(0, ROWS + 1));
