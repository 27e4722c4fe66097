// One table, for people and for programs.
// Without arguments it is printed. Otherwise it is written to each file that is named.
import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { csv } from '@tablewright/csv';
import { bytesFormat, numberFormat, printTable, type Table, total } from '@tablewright/grid';
import { html } from '@tablewright/html';
import { json } from '@tablewright/json';
import { markdown } from '@tablewright/markdown';
import { xlsx } from '@tablewright/xlsx';

interface Cost {
  team: string;
  env: string;
  service: string;
  region: string;
  stored: number;
  hours: number;
  rate: number;
}

// biome-ignore format: a row to a line
const costs: Cost[] = [
  { team: 'Search', env: 'prod', service: 'index', region: 'eu', stored: 73.4e9, hours: 1440, rate: 0.42 },
  { team: 'Search', env: 'prod', service: 'index', region: 'us', stored: 68.1e9, hours: 720, rate: 0.38 },
  { team: 'Billing', env: 'prod', service: 'ledger', region: 'eu', stored: 412e9, hours: 720, rate: 1.1 },
  { team: 'Search', env: 'test', service: 'index', region: 'eu', stored: 950e6, hours: 96, rate: 0.12 },
  { team: 'Search', env: 'prod', service: 'crawler', region: 'us', stored: 5.2e9, hours: 310, rate: 0.09 },
  { team: 'Billing', env: 'test', service: 'ledger', region: 'eu', stored: 1.8e9, hours: 3, rate: 1.1 },
];

const sum = (rows: Cost[], of: (cost: Cost) => number) =>
  rows.reduce((soFar, cost) => soFar + of(cost), 0);
const amountOf = ({ hours, rate }: Cost) => hours * rate;

/** The mean of the rates, weighted by the hours. */
const meanRate = total((rows: Cost[]) => sum(rows, amountOf) / sum(rows, ({ hours }) => hours));
const totals = [total('sum'), total('sum'), meanRate, total('sum')];
const usd = numberFormat({ style: 'currency', currency: 'USD' });

const report = {
  title: 'Costs in November',
  rows: costs,
  columns: [
    { key: 'service', header: 'Service', merge: true },
    { key: 'region', header: 'Region' },
    { key: 'stored', header: 'Stored', format: bytesFormat() },
    { key: 'hours', header: 'Hours', format: numberFormat() },
    { key: 'rate', header: 'Per hour', format: usd },
    { header: 'Amount', value: amountOf, format: usd },
  ],
  groupBy: ['team', 'env'],
  groupFooter: (_, name) => [`All of ${name}`, '', ...totals],
  footer: ['Total', '', ...totals],
} satisfies Table<Cost>;

const writers: Record<string, () => string | Uint8Array> = {
  '.csv': () => csv.render(report, { dataOnly: true }),
  '.json': () => json.render(report, { dataOnly: true }),
  '.html': () => html.render(report, { standalone: true }),
  '.md': () => markdown.render(report, { alignNumbers: true }),
  '.xlsx': () => xlsx.render(report),
};

const files = process.argv.slice(2);
if (files.length === 0) printTable(report);
for (const file of files) {
  const write = writers[extname(file)];
  if (!write) throw new Error(`${file} must end in one of ${Object.keys(writers).join(', ')}.`);
  writeFileSync(file, write());
}
