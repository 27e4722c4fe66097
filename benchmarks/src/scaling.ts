import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { generateRows } from '@tablewright/conformance';
import { cell, grid } from '@tablewright/grid';
import { renderers } from './contenders.js';
import { figure, ratio, type Suite } from './suite.js';
import { type Job, race } from './timing.js';

const HEAP_MEGABYTES = 100;

function jobsAt(count: number): Record<string, Job> {
  const rows = generateRows({ kind: 'ascii', rows: count, columns: 7 });
  const prose = generateRows({ kind: 'prose', rows: count, columns: 7 });
  const spanned = rows.map((row, index) =>
    index % 4 === 0
      ? [cell(row[0], { rowSpan: 4 }), cell(row[1], { colSpan: 2 }), ...row.slice(3)]
      : row.slice(1),
  );
  return {
    floor: () => rows.map((row) => row.join(' | ')).join('\n'),
    ...Object.fromEntries(
      renderers.map((renderer) => [renderer.name, () => renderer.render(rows)]),
    ),
    'grid, with spans': () => grid.render(spanned),
    'grid, fitted to 120': () => grid.render(prose, { maxWidth: 120 }),
  };
}

export const scalingSuite: Suite = () => {
  const sizes = [1_000, 10_000, 100_000];
  const times = sizes.map((count) => race(jobsAt(count), 3, 100));
  const rows = [...times[0]!.keys()].map((name) => {
    const perCell = sizes.map((count, at) => (times[at]!.get(name)! * 1e6) / (count * 7));
    return [name, ...perCell.map(figure), ratio(perCell[2]! / perCell[0]!)];
  });
  return [
    {
      title: 'Nanoseconds a cell, as the rows grow',
      header: ['', '1,000', '10,000', '100,000', 'Growth'],
      align: 'right',
      columns: [{ align: 'left' }],
      rows,
    },
  ];
};

export const streamingSuite: Suite = () => {
  const script = fileURLToPath(new URL('streaming-run.js', import.meta.url));
  const rows = renderers.map(({ name }) => {
    const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`];
    const measured: number[] = JSON.parse(
      execFileSync(process.execPath, [...flags, script, name], { encoding: 'utf8' }),
    );
    return [name, ...measured.map(figure)];
  });
  const title = `A million rows from an async iterable, with the heap limited to ${HEAP_MEGABYTES} MB`;
  return [
    {
      title,
      header: ['', 'Seconds', 'MB written', 'Peak heap, MB'],
      align: 'right',
      columns: [{ align: 'left' }],
      rows,
    },
  ];
};
